import { contextOf, ROOT_CONTEXT, type Span, type SyntaxContext } from "./span.js";

/** One use of a macro. */
export interface Expansion {
  readonly kind: "bang" | "derive" | "attribute";
  /** The macro's path as written, without `!`. */
  readonly name: string;
  readonly callSite: Span;
  readonly defSite: Span;
  /** Whether another crate defines the macro. Most lints stay quiet inside those. */
  readonly external: boolean;
  /** The crate that `$crate` means here. Only the resolver looks inside. */
  readonly home: unknown;
}

/** A context is a stack of expansions: the outermost one, on top of the context that the token had before. */
let expansions: (Expansion | undefined)[] = [undefined];
let parents: SyntaxContext[] = [ROOT_CONTEXT];

/** Forgets the expansions of the previous check. */
export function resetHygiene(): void {
  expansions = [undefined];
  parents = [ROOT_CONTEXT];
}

/** A fresh context for the tokens that had `parent` in the macro's body. Make one for each pair, and share it. */
export function newContext(parent: SyntaxContext, expansion: Expansion): SyntaxContext {
  parents.push(parent);
  return expansions.push(expansion) - 1;
}

export function outerExpansion(context: SyntaxContext): Expansion | undefined {
  return expansions[context];
}

export function parentContext(context: SyntaxContext): SyntaxContext {
  return parents[context];
}

export function expansionOf(span: Span): Expansion | undefined {
  return expansions[contextOf(span)];
}

/** The expansions that produced a span, innermost first. */
export function backtrace(span: Span): Expansion[] {
  const frames: Expansion[] = [];
  for (let frame = expansionOf(span); frame; frame = expansionOf(frame.callSite)) frames.push(frame);
  return frames;
}

/** The outermost macro call that a span came from, or the span itself. */
export function sourceCallSite(span: Span): Span {
  return backtrace(span).at(-1)?.callSite ?? span;
}

export function inExternalMacro(span: Span): boolean {
  return expansionOf(span)?.external ?? false;
}
