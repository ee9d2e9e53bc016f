import { SpanTable } from "./span-table.js";

/**
 * A range of positions and a hygiene context, as one small integer that `===` compares.
 * A short span outside any macro packs its start and length; any other is a negative index into a table.
 */
export type Span = number & { readonly brand: "Span" };

/** Which macro expansions a token went through: see `hygiene.ts`. */
export type SyntaxContext = number;
export const ROOT_CONTEXT: SyntaxContext = 0;

/** Positions from here on belong to the standard library, whose spans outlive a check. */
export const LIBRARY_START = 1 << 30;

/** No place at all. No file starts at position 0. */
export const NO_SPAN = 0 as Span;

const LENGTH_BITS = 8;
const MAX_PACKED_LENGTH = (1 << LENGTH_BITS) - 1;
const PACKED_STARTS = 1 << (31 - LENGTH_BITS);
/** The last of the starts that can be packed stand for the first positions of the library. */
const LIBRARY_STARTS = 1 << 20;
const LIBRARY_SHIFT = LIBRARY_START - (PACKED_STARTS - LIBRARY_STARTS);
const FIRST_PACKED_IN_LIBRARY = (PACKED_STARTS - LIBRARY_STARTS) << LENGTH_BITS;
const MAX_PACKED_START = PACKED_STARTS - LIBRARY_STARTS - MAX_PACKED_LENGTH - 1;

const libraryTable = new SpanTable();
let checkTable = new SpanTable();

/** Forgets the spans of the previous check. */
export function resetSpans(): void {
  checkTable = new SpanTable();
}

export function makeSpan(start: number, end: number, context: SyntaxContext = ROOT_CONTEXT): Span {
  if (end < start) return makeSpan(end, start, context);
  if (context === ROOT_CONTEXT) {
    const length = end - start;
    if (start <= MAX_PACKED_START && length <= MAX_PACKED_LENGTH) return ((start << LENGTH_BITS) | length) as Span;
    if (start >= LIBRARY_START) return librarySpan(start, end);
  }
  return ~(checkTable.intern(start, end, context) << 1) as Span;
}

function librarySpan(start: number, end: number): Span {
  const length = end - start;
  if (start < LIBRARY_START + LIBRARY_STARTS && length <= MAX_PACKED_LENGTH)
    return (((start - LIBRARY_SHIFT) << LENGTH_BITS) | length) as Span;
  return ~((libraryTable.intern(start, end, ROOT_CONTEXT) << 1) | 1) as Span;
}

function tableOf(span: Span): SpanTable {
  return ~span & 1 ? libraryTable : checkTable;
}

export function lo(span: Span): number {
  if (span < 0) return tableOf(span).lo(~span >> 1);
  return (span >> LENGTH_BITS) + (span < FIRST_PACKED_IN_LIBRARY ? 0 : LIBRARY_SHIFT);
}

export function hi(span: Span): number {
  return span >= 0 ? lo(span) + (span & MAX_PACKED_LENGTH) : tableOf(span).hi(~span >> 1);
}

/** From the start of `a` to the end of `b`, if all three are packed and `b` lies no further left than `a`. */
export function joinPacked(a: Span, b: Span): Span | undefined {
  const length = (b >> LENGTH_BITS) + (b & MAX_PACKED_LENGTH) - (a >> LENGTH_BITS);
  const fits = a >= 0 && b >= a && length <= MAX_PACKED_LENGTH && length >= (a & MAX_PACKED_LENGTH);
  return fits ? (((a & ~MAX_PACKED_LENGTH) | length) as Span) : undefined;
}

export function contextOf(span: Span): SyntaxContext {
  return span >= 0 ? ROOT_CONTEXT : tableOf(span).context(~span >> 1);
}

export function withLo(span: Span, start: number): Span {
  return makeSpan(start, hi(span), contextOf(span));
}

export function withHi(span: Span, end: number): Span {
  return makeSpan(lo(span), end, contextOf(span));
}

export function withContext(span: Span, context: SyntaxContext): Span {
  return makeSpan(lo(span), hi(span), context);
}

export function shrinkToLo(span: Span): Span {
  return withHi(span, lo(span));
}

export function shrinkToHi(span: Span): Span {
  return withLo(span, hi(span));
}

export function isEmptySpan(span: Span): boolean {
  return lo(span) === hi(span);
}

export function fromExpansion(span: Span): boolean {
  return contextOf(span) !== ROOT_CONTEXT;
}

export function contains(outer: Span, inner: Span): boolean {
  return lo(outer) <= lo(inner) && hi(inner) <= hi(outer);
}

export function overlaps(a: Span, b: Span): boolean {
  return lo(a) < hi(b) && lo(b) < hi(a);
}

export function compareSpans(a: Span, b: Span): number {
  return lo(a) - lo(b) || hi(a) - hi(b) || contextOf(a) - contextOf(b);
}
