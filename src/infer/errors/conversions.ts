/** Help that turns an expression of one type into the type that was expected. The first that applies is given. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { snippet } from "../../source/source-map.js";
import { fromExpansion, hi, lo, makeSpan, shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isLibraryAdt } from "../../types/adt.js";
import { peelRefs, resolved, sameType, shallow } from "../../types/fold.js";
import { langTrait } from "../../types/lang.js";
import { printTy } from "../../types/print.js";
import { isUnit, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { suggestBoxing } from "./boxes.js";
import { callGiving, labelCallee } from "./calls.js";
import { suggestNumberConversion } from "./numbers.js";
import { withPrefix, withSuffix } from "./operands.js";
import { requoting } from "./quotes.js";
import { isConstruction, parentOf } from "./surroundings.js";
import { suggestWrappingValue } from "./wrapping.js";

interface Problem {
  readonly cx: InferContext;
  readonly diagnostic: Diagnostic;
  readonly expr: ast.Expr;
  readonly expected: Ty;
  readonly found: Ty;
}

type Advice = (problem: Problem) => Diagnostic | undefined;

const STRING = "alloc::string::String";
const VEC = "alloc::vec::Vec";
const RESULT = "core::result::Result";
const OPTION = "core::option::Option";

function isStrRef(ty: Ty): boolean {
  return ty.kind === "ref" && ty.inner.kind === "str";
}

function prefix({ diagnostic, expr }: Problem, message: string, text: string): Diagnostic {
  return diagnostic.suggest(message, withPrefix(expr, text), "MachineApplicable", "verbose");
}

const assignThrough: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  const parent = parentOf(cx, expr);
  if (parent?.kind !== "assign" || expected.kind !== "ref" || !expected.mutable) return undefined;
  if (!cx.canUnify(expected.inner, found)) return undefined;
  const message = "consider dereferencing here to assign to the mutably borrowed value";
  return diagnostic.suggest(message, [edit(shrinkToLo(parent.left.span), "*")], "MachineApplicable", "verbose");
};

const adjustBorrow: Advice = (problem) => {
  const { cx, diagnostic, expr, expected, found } = problem;
  if (
    expected.kind === "ref" &&
    found.kind !== "ref" &&
    (cx.canUnify(expected.inner, found) || (isStrRef(expected) && isLibraryAdt(found, STRING)))
  ) {
    return prefix(
      problem,
      `consider ${expected.mutable ? "mutably " : ""}borrowing here`,
      expected.mutable ? "&mut " : "&",
    );
  }
  if (found.kind !== "ref" || !cx.canUnify(expected, found.inner) || expected.kind === "var") return undefined;
  if (expr.kind === "borrow")
    return diagnostic.suggest(
      "consider removing the borrow",
      [edit(until(expr.span, expr.operand.span), "")],
      "MachineApplicable",
      "verbose",
    );
  return cx.implements(found.inner, langTrait("Copy")) === "yes"
    ? prefix(problem, "consider dereferencing the borrow", "*")
    : undefined;
};

const changeNumber: Advice = ({ cx, diagnostic, expr, expected, found }) =>
  suggestNumberConversion(cx, diagnostic, expr, expected, found);

const changeBoxing: Advice = ({ cx, diagnostic, expr, expected, found }) =>
  suggestBoxing(cx, diagnostic, expr, expected, found);

const changeQuotes: Advice = ({ diagnostic, expr, expected }) => {
  if (expr.kind !== "lit") return undefined;
  const { span, lit } = expr;
  if (lit.kind === "char" && isStrRef(expected)) {
    const message = "if you meant to write a string literal, use double quotes";
    const quotes = [edit(makeSpan(lo(span), lo(span) + 1), '"'), edit(makeSpan(hi(span) - 1, hi(span)), '"')];
    return diagnostic.suggest(message, quotes, "MachineApplicable", "verbose");
  }
  const change = requoting(span, lit.text, expected);
  return change && diagnostic.suggest(...change, "MachineApplicable", "verbose");
};

const testOption: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  if (expected.kind !== "bool" || !isLibraryAdt(found, OPTION)) return undefined;
  // In `None = option && …`, what is missing is a `let`; in `let Some(x) = option && …`, an `if`.
  const parent = parentOf(cx, expr);
  const outer = parent?.kind === "binary" ? parentOf(cx, parent) : undefined;
  if (outer?.kind === "assign" || (outer?.kind === "let-stmt" && outer.pat.kind === "tuple-struct-pat"))
    return undefined;
  return diagnostic.suggest(
    "use `Option::is_some` to test if the `Option` has a value",
    [edit(shrinkToHi(expr.span), ".is_some()")],
    "MachineApplicable",
    "verbose",
  );
};

const borrowInside: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  const option = peelRefs(found);
  const wanted = expected.args[0];
  if (!isLibraryAdt(expected, OPTION) || !isLibraryAdt(option, OPTION) || wanted.kind !== "ref" || wanted.mutable)
    return undefined;
  const target = cx.derefOnce(option.args[0]);
  const method = cx.canUnify(wanted.inner, option.args[0])
    ? "as_ref"
    : target && cx.canUnify(wanted.inner, target)
      ? "as_deref"
      : undefined;
  if (method === undefined) return undefined;
  const borrow = expr.kind === "borrow" ? [edit(until(expr.span, expr.operand.span), "")] : [];
  const message = `try using \`.${method}()\` to convert \`${printTy(found)}\` to \`${printTy(expected)}\``;
  return diagnostic.suggest(
    message,
    [edit(shrinkToHi(expr.span), `.${method}()`), ...borrow],
    "MachineApplicable",
    "verbose",
  );
};

const wrapInVariant: Advice = ({ cx, diagnostic, expr, expected, found }) =>
  isUnit(found) ? undefined : suggestWrappingValue(cx, diagnostic, expr.span, expected, found);

function conversionMethod({ cx, expr, expected, found }: Problem): string | undefined {
  const source = peelRefs(found);
  if (isLibraryAdt(expected, STRING))
    return expr.kind === "lit" || isStrRef(found) || isLibraryAdt(source, STRING) ? "to_string" : undefined;
  const isSequence = source.kind === "slice" || source.kind === "array";
  return isSequence && isLibraryAdt(expected, VEC) && cx.canUnify(expected.args[0], source.element)
    ? "to_vec"
    : undefined;
}

const convert: Advice = (problem) => {
  const method = conversionMethod(problem);
  if (method === undefined) return undefined;
  const edits = withSuffix(problem.expr, `.${method}()`);
  return problem.diagnostic.suggest("try using a conversion method", edits, "MaybeIncorrect", "verbose");
};

const callValue: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  const call = callGiving(cx, found, expected);
  if (call === undefined) return undefined;
  if (found.kind === "fn-item" && found.def.crate.isLocal) labelCallee(diagnostic, found.def);
  const [start, end] = [shrinkToLo(expr.span), shrinkToHi(expr.span)];
  const edits = expr.kind === "closure" ? [edit(start, "("), edit(end, `)${call.text}`)] : [edit(end, call.text)];
  return diagnostic.suggest(call.message, edits, call.applicability, "verbose");
};

/** rustc does not offer to unwrap what is wrapped on the spot. */
const unwrapValue: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  const isOption = isLibraryAdt(found, OPTION);
  if (!(isOption || isLibraryAdt(found, RESULT)) || isUnit(expected) || isConstruction(expr)) return undefined;
  if (!cx.canUnify(expected, found.args[0])) return undefined;
  const [type, failure] = isOption ? ["Option", "an `Option::None`"] : ["Result", "a `Result::Err`"];
  const output = cx.returns && shallow(cx.returns.join.target);
  const propagates = output?.def === found.def;
  const message = propagates
    ? `use the \`?\` operator to extract the \`${printTy(found)}\` value, propagating ${failure} value to the caller`
    : `consider using \`${type}::expect\` to unwrap the \`${printTy(found)}\` value, panicking if the value is ${failure}`;
  const change = edit(shrinkToHi(expr.span), propagates ? "?" : '.expect("REASON")');
  return diagnostic.suggest(message, [change], "HasPlaceholders", "verbose");
};

const correctLength: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  const parent = parentOf(cx, expr);
  if (
    expected.kind !== "array" ||
    found.kind !== "array" ||
    found.length.kind !== "const" ||
    !sameType(expected.element, found.element)
  )
    return undefined;
  if (parent?.kind !== "let-stmt" || parent.type?.kind !== "array-type") return undefined;
  return diagnostic.suggest(
    "consider specifying the actual array length",
    [edit(parent.type.length.span, `${found.length.def}`)],
    "MaybeIncorrect",
    "inline",
  );
};

const makeTuple: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  if (expected.kind !== "tuple" || expected.args.length !== 1 || !cx.canUnify(expected.args[0], found))
    return undefined;
  const { span } = expr;
  const hasParens = /^\(.*\)$/s.test(snippet(makeSpan(lo(span) - 1, hi(span) + 1)) ?? "") && !isArgument(cx, expr);
  const edits = hasParens ? [edit(shrinkToHi(span), ",")] : [edit(shrinkToLo(span), "("), edit(shrinkToHi(span), ",)")];
  return diagnostic.suggest(
    "use a trailing comma to create a tuple with one element",
    edits,
    "MachineApplicable",
    "verbose",
  );
};

function isArgument(cx: InferContext, expr: ast.Expr): boolean {
  const parent = parentOf(cx, expr);
  return (parent?.kind === "call" || parent?.kind === "method-call") && parent.args.includes(expr);
}

// biome-ignore format: a table
const ADVICE = [
  changeQuotes, correctLength, assignThrough, adjustBorrow, changeNumber, testOption, borrowInside, wrapInVariant,
  callValue, changeBoxing, convert, unwrapValue, makeTuple,
];

export function suggestConversion(
  cx: InferContext,
  diagnostic: Diagnostic,
  expr: ast.Expr,
  expected: Ty,
  found: Ty,
): void {
  if (fromExpansion(expr.span)) return;
  const problem = { cx, diagnostic, expr, expected: resolved(expected), found: resolved(found) };
  ADVICE.some((advise) => advise(problem));
}
