import { NO_SPAN, type Span } from "../source/span.js";

export type Level = "error" | "warning" | "note" | "help" | "failure-note";

export type Applicability = "MachineApplicable" | "MaybeIncorrect" | "HasPlaceholders" | "Unspecified";

/**
 * How a suggestion is shown. `inline` becomes a label with the code ("help: try: `x`") when it is the only suggestion
 * and is short; `short` is the same without the code; `verbose` is always a patch under the snippet; `hidden` shows
 * the message alone; `tool-only` appears only in JSON.
 */
export type SuggestionStyle = "inline" | "short" | "verbose" | "hidden" | "tool-only";

export interface Label {
  readonly span: Span;
  readonly text: string;
}

/** Primary spans are drawn with `^`; a label on any other span is drawn with `-`. */
export interface MultiSpan {
  primary: Span[];
  labels: Label[];
}

export type Place = Span | readonly Span[] | MultiSpan;

export interface Child {
  readonly level: Level;
  readonly message: string;
  readonly spans: MultiSpan;
}

export interface Edit {
  readonly span: Span;
  readonly text: string;
}

export interface Suggestion {
  readonly message: string;
  /** Each alternative is a set of edits that belong together. */
  readonly alternatives: readonly (readonly Edit[])[];
  readonly applicability: Applicability;
  readonly style: SuggestionStyle;
}

export function multiSpan(place: Place = NO_SPAN, labels: Label[] = []): MultiSpan {
  if (typeof place === "number") return { primary: place === NO_SPAN ? [] : [place], labels };
  return "primary" in place ? place : { primary: [...place], labels };
}

export class Diagnostic {
  spans: MultiSpan;
  readonly children: Child[] = [];
  readonly suggestions: Suggestion[] = [];
  /** The lint's name, once its level is known. */
  lint: string | undefined = undefined;
  /** What `--fix` applies in place of the suggestions, where we can do better than they do. Never printed. */
  fix: readonly Edit[] | undefined = undefined;

  constructor(
    public level: Level,
    public message: string,
    place: Place,
    public code: string | undefined,
  ) {
    this.spans = multiSpan(place);
  }

  label(span: Span, text: string): this {
    this.spans.labels.push({ span, text });
    return this;
  }

  note(message: string, place?: Place): this {
    return this.child("note", message, place);
  }

  help(message: string, place?: Place): this {
    return this.child("help", message, place);
  }

  warn(message: string, place?: Place): this {
    return this.child("warning", message, place);
  }

  suggest(message: string, edits: readonly Edit[], applicability: Applicability, style: SuggestionStyle): this {
    return this.suggestAny(message, [edits], applicability, style);
  }

  suggestAny(
    message: string,
    alternatives: readonly (readonly Edit[])[],
    applicability: Applicability,
    style: SuggestionStyle,
  ): this {
    this.suggestions.push({ message, alternatives, applicability, style });
    return this;
  }

  private child(level: Level, message: string, place: Place | undefined): this {
    this.children.push({ level, message, spans: multiSpan(place) });
    return this;
  }
}

export function error(place: Place, message: string, code?: string): Diagnostic {
  return new Diagnostic("error", message, place, code);
}

/** A warning, or a lint before its level is applied. */
export function warning(place: Place, message: string, code?: string): Diagnostic {
  return new Diagnostic("warning", message, place, code);
}

export function edit(span: Span, text: string): Edit {
  return { span, text };
}
