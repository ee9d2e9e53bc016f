import type { Annotation, Kind } from "../cases/annotations.js";
import type { Differences, MatchLevel } from "../output/differences.js";
import type { Message } from "../output/messages.js";
import { levelOf, type Rendered } from "../output/rendered.js";
import { groupBy } from "../support/collections.js";
import type { Job } from "./job.js";
import type { CheckFailure } from "./result.js";

export interface Leftovers {
  /** Annotations that no message met. */
  unmet: Annotation[];
  /** Messages that met no annotation, whether or not they needed one. */
  unannotated: Message[];
}

/** Each message takes the first free annotation of its line and kind whose text it contains. */
export function pairAnnotations(
  annotations: readonly Annotation[],
  messages: readonly Message[],
  match: MatchLevel,
): Leftovers {
  const placeOf = ({ kind, line }: Annotation | Message): string => `${kind} ${line}`;
  const free = groupBy(annotations, placeOf);
  const unannotated = messages.filter((message) => {
    const candidates = free.get(placeOf(message)) ?? [];
    const index = candidates.findIndex(({ text }) => message.text.includes(match === "codes" ? codeIn(text) : text));
    if (index !== -1) candidates.splice(index, 1);
    return index === -1;
  });
  return { unmet: [...free.values()].flat().sort((left, right) => left.writtenAt - right.writtenAt), unannotated };
}

function codeIn(text: string): string {
  return /\bE\d{4}\b/.exec(text)?.[0] ?? "";
}

export function requiredKinds({ settings }: Job, annotations: readonly Annotation[]): Set<Kind> {
  const kinds = new Set<Kind>(["ERROR", "WARN", ...annotations.map(({ kind }) => kind)]);
  for (const kind of settings.optionalKinds) kinds.delete(kind);
  return kinds;
}

/** The annotations and messages that fail a case. Those that come from the `excused` diagnostics are let off. */
export function findLeftovers(
  job: Job,
  all: readonly Annotation[],
  messages: readonly Message[],
  excused: Differences,
): Leftovers {
  const { match } = job.project;
  // Below `exact`, notes and suggestions are the checker's own affair.
  const annotations = match === "exact" ? all : all.filter(({ kind }) => kind === "ERROR" || kind === "WARN");
  const required = requiredKinds(job, annotations);
  const { unmet, unannotated } = pairAnnotations(annotations, messages, match);
  const needed = unannotated.filter(({ kind, optional }) => !optional && required.has(kind));
  return {
    unmet: unmet.filter((annotation) => !excused.missing.some((diagnostic) => comesFrom(annotation, diagnostic))),
    unannotated: needed.filter((message) => !excused.unexpected.some((diagnostic) => comesFrom(message, diagnostic))),
  };
}

/** Whether a rendered diagnostic accounts for an annotation or a message. */
export function comesFrom({ kind, line, text }: Annotation | Message, diagnostic: Rendered): boolean {
  // A lint's name and the frames of an expansion are in the JSON, but not always in the rendered text.
  const [wording] = text.replace(/ ?\[[\w:]+\]$/, "").split("\n");
  if (kind === "NOTE" && wording.startsWith("in this expansion")) return diagnostic.text.includes("macro");
  if (!diagnostic.text.includes(wording) || !diagnostic.text.includes(codeIn(text))) return false;
  if (kind !== "ERROR") return true;
  const isInTest = line !== null && diagnostic.place.startsWith("$DIR/") && !diagnostic.place.includes("/auxiliary/");
  return levelOf(diagnostic.headline) === "error" && (!isInTest || line === diagnostic.line);
}

export function describeLeftovers({ unmet, unannotated }: Leftovers, messages: readonly Message[]): CheckFailure[] {
  const failures: CheckFailure[] = [];
  const explained = new Set<Message>();
  for (const annotation of unmet) {
    const { kind, text, line, writtenAt } = annotation;
    const hasText = (message: Message): boolean => !explained.has(message) && message.text.includes(text);
    const near =
      unannotated.find((message) => hasText(message) && (message.kind === kind || message.line === line)) ??
      messages.find((message) => text !== "" && hasText(message) && message.kind === kind && message.line !== line);
    if (near) explained.add(near);
    const message = `missing ${kind}: ${text || "(any text)"}`;
    failures.push({ kind: "annotation", line: line ?? writtenAt, message, detail: near && hint(annotation, near) });
  }
  for (const message of unannotated.filter((candidate) => !explained.has(candidate))) {
    const { kind, text, line } = message;
    const detail = line === null ? "it has no line in this file, so annotate it with `//~?`" : undefined;
    failures.push({ kind: "annotation", line: line ?? undefined, message: `unexpected ${kind}: ${text}`, detail });
  }
  return failures.sort((left, right) => (left.line ?? 0) - (right.line ?? 0));
}

function hint({ kind }: Annotation, near: Message): string {
  if (near.kind !== kind) return `the right text is on this line, but its kind is ${near.kind}`;
  return near.line === null
    ? "the right text has no line in this file, so write `//~?`"
    : `the right text is on line ${near.line}`;
}
