import { recordMetavariable } from "../../source/join.js";
import { compact } from "../build.js";
import { recoverMissingSeparator } from "../recovery/sequences.js";
import { CLOSERS, type Delimiter, isCloser } from "../token.js";
import { type Mark, ParseError, type Parser } from "./parser.js";

export interface Sequence<T> {
  items: T[];
  trailingComma: boolean;
  /** Whether the list stopped at a mistake, and not at its end. */
  recovered: boolean;
}

/** Elements separated by commas, up to but not including `end`. */
export function parseSequence<T>(p: Parser, end: Mark, element: (p: Parser) => T): Sequence<T> {
  const items: T[] = [];
  let trailingComma = false;
  let recovered = false;
  while (!atEnd(p, end) && !isCloser(p.token) && p.token.kind !== "eof") {
    if (items.length > 0 && p.token.kind !== ",") {
      const outcome = p.attempt(expectComma);
      recovered = outcome === true;
      const next =
        outcome instanceof ParseError ? recoverMissingSeparator(p, outcome.diagnostic, end, element) : undefined;
      if (next === undefined) break;
      items.push(next);
      continue;
    }
    if (items.length > 0) p.bump();
    trailingComma = items.length > 0 && atEnd(p, end);
    if (trailingComma) break;
    items.push(element(p));
  }
  return { items: compact(items), trailingComma, recovered };
}

function expectComma(p: Parser): boolean {
  return p.expect(",");
}

function atEnd(p: Parser, end: Mark): boolean {
  return p.check(end) || (end === "|" && p.at("||"));
}

export function parseDelimited<T>(p: Parser, open: Delimiter, element: (p: Parser) => T): Sequence<T> {
  p.expect(open);
  const sequence = parseSequence(p, CLOSERS[open], element);
  if (!sequence.recovered) p.eat(CLOSERS[open]);
  return sequence;
}

/** Parses what a macro substituted for a `$name`. */
export function parseInsideFragment<T>(p: Parser, production: (p: Parser) => T): T {
  p.descend();
  const use = p.token.span;
  p.bump();
  const first = p.token.span;
  const result = production(p);
  recordMetavariable(p.since(first), use);
  if (!p.bumpIf(p.at("fragment-end"))) p.unexpected();
  p.depth--;
  return result;
}
