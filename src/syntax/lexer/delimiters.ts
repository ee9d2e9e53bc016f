import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import type { Session } from "../../session/session.js";
import { to } from "../../source/join.js";
import { indentationOf, isMultiline, snippet } from "../../source/source-map.js";
import { contains, hi, lo, type Span } from "../../source/span.js";
import * as errors from "../errors/delimiters.js";

export interface Bracket {
  readonly text: string;
  readonly span: Span;
}

interface Block {
  readonly open: Span;
  readonly close: Span;
}

function closes(closer: Bracket, opener: Bracket): boolean {
  return ["()", "[]", "{}"].includes(opener.text + closer.text);
}

function aligned(a: Span, b: Span): boolean {
  return indentationOf(a).length === indentationOf(b).length;
}

/** Points at the braces most likely at fault: the innermost pair whose indentation differs, outside any sound pair. */
function blameIndentation(diagnostic: Diagnostic, blocks: readonly Block[], closer: string): void {
  let soundEnd = 0;
  let suspect: Block | undefined;
  for (const block of blocks.toSorted((a, b) => lo(a.open) - lo(b.open))) {
    if (hi(block.close) <= soundEnd) continue;
    if (aligned(block.open, block.close)) soundEnd = hi(block.close);
    else suspect = block;
  }
  const last = blocks.at(-1);
  if (suspect) {
    errors.labelMisaligned(diagnostic, suspect.open, suspect.close);
    const whole = to(suspect.open, suspect.close);
    const empty = blocks.find(({ open, close }) => contains(whole, open) && isEmptyOnOneLine(to(open, close)));
    if (empty && closer === "}") errors.labelEmptyBlock(diagnostic, to(empty.open, empty.close));
  } else if (last) errors.labelLastBlock(diagnostic, last.open, last.close);
}

function isEmptyOnOneLine(span: Span): boolean {
  return !isMultiline(span) && /^\{\s*\}$/.test(snippet(span) ?? "");
}

interface Mismatch {
  readonly opener: Bracket;
  readonly closer: Bracket;
  /** The open delimiter that the closer fits by kind and indentation. */
  readonly candidate: Span | undefined;
}

/** Bounds the search for the opener that a wrong closer was meant for. */
const MAX_MISMATCHES = 100;

/** Reports the delimiters that do not pair up. `end` is the end of the file. */
export function reportUnbalanced(brackets: readonly Bracket[], end: Span, session: Session): void {
  const open: Bracket[] = [];
  const blocks: Block[] = [];
  const mismatches: Mismatch[] = [];
  const report = (mismatch: Mismatch): void =>
    session.emit(
      errors.mismatched(mismatch.opener.span, mismatch.closer.span, mismatch.closer.text, mismatch.candidate),
    );
  for (let index = 0; index < brackets.length && mismatches.length < MAX_MISMATCHES; index++) {
    const bracket = brackets[index];
    if ("([{".includes(bracket.text)) {
      open.push(bracket);
      continue;
    }
    const opener = open.pop();
    if (opener === undefined) {
      const unopened = mismatches.filter(({ closer }) => closer.text !== "}");
      for (const mismatch of mismatches) if (mismatch.closer.text === "}") report(mismatch);
      const diagnostic = errors.unexpectedCloser(bracket.span, bracket.text);
      for (const mismatch of unopened) errors.labelMissingOpener(diagnostic, mismatch.opener.span, mismatch.closer);
      if (unopened.length === 0) blameIndentation(diagnostic, blocks, bracket.text);
      session.emit(errors.labelUnexpected(diagnostic, bracket.span));
      return;
    }
    if (closes(bracket, opener)) {
      if (opener.text === "{") blocks.push({ open: opener.span, close: bracket.span });
      continue;
    }
    if (mismatches.at(-1)?.closer !== bracket) {
      const candidate = open.findLast((outer) => closes(bracket, outer) && aligned(outer.span, bracket.span));
      mismatches.push({ opener, closer: bracket, candidate: candidate?.span });
    }
    // A closer that fits an outer delimiter is tried again there.
    if (open.some((outer) => closes(bracket, outer))) index--;
  }
  for (const mismatch of mismatches) report(mismatch);
  const innermost = open.at(-1);
  if (innermost === undefined || mismatches.length >= MAX_MISMATCHES) return;
  const diagnostic = errors.unclosed(
    end,
    open.map((opener) => opener.span),
  );
  if (blocks.some((block) => !aligned(block.open, block.close)))
    blameIndentation(diagnostic, blocks, innermost.text === "{" ? "}" : "");
  session.emit(diagnostic);
}
