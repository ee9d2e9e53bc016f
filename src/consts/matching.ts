/** Matching a value against a pattern, inside a constant or `const fn`. */
import { countOf, fits, splitElements } from "../infer/patterns/elements.js";
import { bindingModeOf, itemNamedBy, modeInside, peelsReferences } from "../infer/patterns/peeling.js";
import type { BindingMode } from "../infer/patterns/site.js";
import { localOf } from "../resolve/res.js";
import type * as ast from "../syntax/ast.js";
import { fieldNamed } from "../types/adt.js";
import { evaluate } from "./expressions.js";
import type { Frame } from "./frame.js";
import { constantValue } from "./items.js";
import { literalValue } from "./literals.js";
import {
  aggregate,
  asAggregate,
  behindReferences,
  dereferenced,
  fieldIn,
  giveUp,
  load,
  type Place,
  placeIn,
  pointee,
  temporary,
  unexpected,
  type Value,
} from "./value.js";

/** A pattern that has yet to be tried, followed by the others. */
interface Pending {
  readonly pat: ast.Pat;
  readonly place: Place;
  readonly mode: BindingMode;
  readonly next: Pending | undefined;
}

/** Binds the pattern's variables if it matches. The guard is tried for each alternative that matches. */
export function matches(frame: Frame, pat: ast.Pat, place: Place, guard?: () => boolean): boolean {
  return matchAll(frame, { pat, place, mode: "no", next: undefined }, guard);
}

function matchAll(frame: Frame, first: Pending, guard: (() => boolean) | undefined): boolean {
  let pending: Pending | undefined = first;
  while (pending) {
    frame.run.spend(1);
    const current: Pending = pending;
    if (current.pat.kind === "or-pat") {
      return current.pat.alternatives.some((pat) => matchAll(frame, { ...current, pat }, guard));
    }
    const rest = step(frame, current);
    if (rest === false) return false;
    pending = rest;
  }
  return guard === undefined || guard();
}

/** Tests the outermost layer of a pattern. Returns what is left to test, or `false`. */
function step(frame: Frame, pending: Pending): Pending | undefined | false {
  const { pat, place, mode, next } = pending;
  const local = pat.kind === "ident-pat" ? localOf(pat) : undefined;
  if (pat.kind === "ident-pat" && local) {
    frame.locals.set(local, temporary(bindingModeOf(pat, mode) === "no" ? frame.run.copy(load(place)) : place));
    return pat.sub ? { ...pending, pat: pat.sub } : next;
  }
  if (pat.kind === "wild-pat" || pat.kind === "rest-pat") return next;
  if (pat.kind === "paren-pat") return { ...pending, pat: pat.inner };
  if (pat.kind === "ref-pat") {
    return { pat: pat.inner, place: pointee(load(place), frame.typeOf(pat.inner)), mode: "no", next };
  }
  if (pat.kind === "struct-pat" || "elements" in pat) {
    const inner = { ...pending, place: behindReferences(place), mode: modeAfterPeeling(frame, pat, mode) };
    return pat.kind === "struct-pat" ? stepFields(pat, inner) : stepElements(pat, inner);
  }
  return testValue(frame, pat, load(place)) && next;
}

function modeAfterPeeling(frame: Frame, pat: ast.Pat, outer: BindingMode): BindingMode {
  let mode = outer;
  if (!peelsReferences(pat, undefined)) return mode;
  for (let ty = frame.typeOf(pat); ty.kind === "ref"; ty = ty.inner) mode = modeInside(mode, ty.mutable);
  return mode;
}

function stepFields(pat: ast.StructPat, { place, mode, next }: Pending): Pending | undefined | false {
  const whole = asAggregate(load(place));
  const { variant } = whole;
  if (variant === undefined || variant !== (itemNamedBy(pat) ?? giveUp("a pattern that was not resolved")))
    return false;
  return pat.fields.reduceRight((rest: Pending | undefined, field) => {
    const index = fieldNamed(variant, field.ident.name)?.index ?? giveUp("a field that does not exist");
    return { pat: field.pat, place: fieldIn(whole, index), mode, next: rest };
  }, next);
}

function stepElements(
  pat: ast.TuplePat | ast.TupleStructPat | ast.SlicePat,
  { place, mode, next }: Pending,
): Pending | undefined | false {
  const { variant, fields } = asAggregate(load(place));
  const named = pat.kind === "tuple-struct-pat" ? (itemNamedBy(pat) ?? giveUp("an unresolved pattern")) : undefined;
  const elements = splitElements(pat);
  if (variant !== named || !fits(elements, fields.length)) return false;
  const { before, rest, after } = elements;
  const skipped = fields.length - countOf(elements);
  let pending = next;
  if (rest?.kind === "ident-pat") {
    // The subslice is a copy, so writing through it would be lost.
    if (bindingModeOf(rest, mode) === "mutable") giveUp("a mutable subslice in a constant");
    const middle = aggregate(fields.slice(before.length, before.length + skipped));
    pending = { pat: rest, place: temporary(middle), mode, next: pending };
  }
  return [...before, ...after].reduceRight((others: Pending | undefined, element, position) => {
    const index = position < before.length ? position : position + skipped;
    return { pat: element, place: placeIn(fields, index), mode, next: others };
  }, pending);
}

function boundValue(frame: Frame, bound: ast.Expr): Value {
  return bound.kind === "path" ? evaluate(frame, bound) : literalValue(bound, frame.typeOf(bound));
}

function scalar(value: Value): bigint | number {
  const inner = dereferenced(value);
  return typeof inner === "bigint" || typeof inner === "number" ? inner : unexpected(inner);
}

function testValue(frame: Frame, pat: ast.Pat, value: Value): boolean {
  if (pat.kind === "expr-pat") return equal(frame, value, boundValue(frame, pat.expr));
  if (pat.kind === "range-pat") {
    const tested = scalar(value);
    if (pat.start && !(scalar(boundValue(frame, pat.start)) <= tested)) return false;
    const end = pat.end && scalar(boundValue(frame, pat.end));
    return end === undefined || (pat.operator === ".." ? tested < end : tested <= end);
  }
  const def = itemNamedBy(pat) ?? giveUp("a pattern that constant evaluation does not support");
  if (def.kind !== "const") return asAggregate(value).variant === def;
  const instance = pat.kind === "path-pat" ? frame.instanceOf(pat.path) : { def, args: [] };
  return equal(frame, value, constantValue(frame.run, instance, pat.span));
}

function equal(frame: Frame, first: Value, second: Value): boolean {
  frame.run.spend(1);
  const [a, b] = [dereferenced(first), dereferenced(second)];
  if (typeof a !== "object" && typeof b !== "object") return a === b;
  const [left, right] = [asAggregate(a), asAggregate(b)];
  if (left.variant !== right.variant || left.fields.length !== right.fields.length) return false;
  return left.fields.every((field, index) => equal(frame, field, right.fields[index]));
}
