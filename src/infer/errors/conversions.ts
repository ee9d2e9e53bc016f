/** Help that turns an expression of one type into the type that was expected. The first that applies is given. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { inExternalMacro, sourceCallSite } from "../../source/hygiene.js";
import { fromExpansion, hi, lo, makeSpan, shrinkToHi, shrinkToLo, withHi } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isBox, isLibraryAdt } from "../../types/adt.js";
import { resolved, sameType, shallow } from "../../types/fold.js";
import { langTrait } from "../../types/lang.js";
import { printTy } from "../../types/print.js";
import type { Mismatch } from "../../types/solve/table.js";
import { isScalar, isUnit, type Ty, U8 } from "../../types/ty.js";
import { derefsUntil } from "../autoderef.js";
import type { InferContext } from "../context.js";
import { borrow, borrowInside, clone, copyInside, dereference, suggestBorrowedAnnotation } from "./borrows.js";
import { changeBoxing } from "./boxes.js";
import { labelCallee, suggestCall } from "./calls.js";
import { changeNumber } from "./numbers.js";
import { around, operandOf, withSuffix } from "./operands.js";
import { type Advice, fix, type Problem } from "./problem.js";
import { requoting } from "./quotes.js";
import { isConstruction, parentOf, valueOfBranch } from "./surroundings.js";
import { wrapInNonZero, wrapInVariant } from "./wrapping.js";

const STRING = "alloc::string::String";
const VEC = "alloc::vec::Vec";
const RESULT = "core::result::Result";
const OPTION = "core::option::Option";

function isStrRef(ty: Ty): boolean {
  return ty.kind === "ref" && ty.inner.kind === "str";
}

const changeQuotes: Advice = (problem) => {
  const { expr, expected } = problem;
  if (expr.kind !== "lit") return undefined;
  const { span, lit } = expr;
  if (lit.kind === "char" && isStrRef(expected)) {
    const message = "if you meant to write a string literal, use double quotes";
    const quotes = [edit(makeSpan(lo(span), lo(span) + 1), '"'), edit(makeSpan(hi(span) - 1, hi(span)), '"')];
    return fix(problem, message, quotes);
  }
  const wantsBytes = expected.kind === "ref" && expected.inner.args[0] === U8 && expected.inner.kind !== "adt";
  if (lit.kind === "str" && wantsBytes)
    return fix(problem, "consider adding a leading `b`", [edit(shrinkToLo(span), "b")]);
  if (lit.kind === "byte-str" && isStrRef(expected))
    return fix(problem, "consider removing the leading `b`", [edit(withHi(span, lo(span) + 1), "")]);
  const change = requoting(span, lit.text, expected);
  return change && fix(problem, ...change);
};

const testOption: Advice = (problem) => {
  const { cx, expr, expected, found } = problem;
  if (expected.kind !== "bool" || !isLibraryAdt(found, OPTION)) return undefined;
  // In `None = option && …`, what is missing is a `let`; in `let Some(x) = option && …`, an `if`.
  const parent = parentOf(cx, expr);
  const outer = parent?.kind === "binary" ? parentOf(cx, parent) : undefined;
  if (outer?.kind === "assign" && outer.right === parent) return undefined;
  if (outer?.kind === "let-stmt" && outer.pat.kind === "tuple-struct-pat") return undefined;
  return fix(problem, "use `Option::is_some` to test if the `Option` has a value", around(problem, "", ".is_some()"));
};

function conversionMethod({ cx, expected, found }: Problem): string | undefined {
  const reaches = (test: (ty: Ty) => boolean): boolean => derefsUntil(cx, found, test) !== undefined;
  if (isLibraryAdt(expected, STRING))
    return cx.implements(found, langTrait("Display")) === "no" ? undefined : "to_string";
  if (isLibraryAdt(expected, "std::path::PathBuf"))
    return reaches((ty) => isLibraryAdt(ty, "std::path::Path")) ? "to_path_buf" : undefined;
  const holdsElements = (ty: Ty): boolean =>
    (ty.kind === "slice" || ty.kind === "array") && cx.canUnify(expected.args[0], ty.element);
  return isLibraryAdt(expected, VEC) && reaches(holdsElements) ? "to_vec" : undefined;
}

const convert: Advice = (problem) => {
  const method = conversionMethod(problem);
  if (method === undefined) return undefined;
  const edits = withSuffix(problem, `.${method}()`);
  return problem.diagnostic.suggest("try using a conversion method", edits, "MaybeIncorrect", "verbose");
};

const convertInto: Advice = (problem) => {
  const { cx, diagnostic, expected, found } = problem;
  if (isScalar(expected) && isScalar(found)) return undefined;
  if (cx.implements(found, langTrait("Into"), [expected]) === "no") return undefined;
  const message = `call \`Into::into\` on this expression to convert \`${printTy(found)}\` into \`${printTy(expected)}\``;
  return diagnostic.suggest(message, withSuffix(problem, ".into()"), "MaybeIncorrect", "verbose");
};

const callValue: Advice = (problem) => {
  const { cx, diagnostic, expected, found } = problem;
  const advised = suggestCall(cx, diagnostic, problem, found, expected);
  if (advised && found.kind === "fn-item" && found.def.crate.isLocal) labelCallee(diagnostic, found.def);
  return advised;
};

/** rustc does not offer to unwrap what is wrapped on the spot. */
const unwrapValue: Advice = (problem) => {
  const { cx, diagnostic, expr, expected, found } = problem;
  const isOption = isLibraryAdt(found, OPTION);
  if (!(isOption || isLibraryAdt(found, RESULT)) || isUnit(expected) || isConstruction(expr)) return undefined;
  if (!cx.canUnify(expected, found.args[0])) return undefined;
  const [type, failure] = isOption ? ["Option", "an `Option::None`"] : ["Result", "a `Result::Err`"];
  const output = cx.returns && shallow(cx.returns.join.target);
  const propagates = output?.def === found.def;
  const message = propagates
    ? `use the \`?\` operator to extract the \`${printTy(found)}\` value, propagating ${failure} value to the caller`
    : `consider using \`${type}::expect\` to unwrap the \`${printTy(found)}\` value, panicking if the value is ${failure}`;
  const edits = around(problem, "", propagates ? "?" : '.expect("REASON")');
  return diagnostic.suggest(message, edits, "HasPlaceholders", "verbose");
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

const makeTuple: Advice = (problem) => {
  const { cx, expr, span, expected, found } = problem;
  if (expected.kind !== "tuple" || expected.args.length !== 1 || !cx.canUnify(expected.args[0], found))
    return undefined;
  const edits = span === expr.span ? around(problem, "(", ",)") : [edit(shrinkToHi(expr.span), ",")];
  return fix(problem, "use a trailing comma to create a tuple with one element", edits);
};

/** Help that edits a block as a whole. */
function onWhole(advise: Advice): Advice {
  return (problem) => advise({ ...problem, span: problem.block ?? problem.span });
}

/** Help that is not given for a block. */
function onBare(advise: Advice): Advice {
  return (problem) => (problem.block === undefined ? advise(problem) : undefined);
}

// biome-ignore format: a table
const ADVICE = [
  changeQuotes, correctLength, borrow, dereference, changeNumber, onWhole(testOption), borrowInside, wrapInVariant,
  onWhole(wrapInNonZero), callValue, changeBoxing, convert, onBare(copyInside), onBare(clone), onBare(convertInto),
  onWhole(unwrapValue), makeTuple,
];

function problemOf(
  cx: InferContext,
  diagnostic: Diagnostic,
  written: ast.Expr,
  { expected, found }: Mismatch,
): Problem {
  const value = valueOfBranch(written);
  const block = value === written ? undefined : written.span;
  return { ...operandOf(cx, value), block, cx, diagnostic, expected: resolved(expected), found: resolved(found) };
}

export function suggestConversion(cx: InferContext, diagnostic: Diagnostic, written: ast.Expr, types: Mismatch): void {
  const problem = problemOf(cx, diagnostic, written, types);
  if (!fromExpansion(problem.span)) {
    ADVICE.some((advise) => advise(problem));
    suggestBorrowedAnnotation(problem);
  } else if (inExternalMacro(problem.span)) onBare(convertInto)({ ...problem, span: sourceCallSite(problem.span) });
}

/** The value of an assignment, which is not written anywhere if the assignment is one part of a destructuring. */
export function suggestAssignable(
  cx: InferContext,
  diagnostic: Diagnostic,
  { left, right }: ast.AssignExpr,
  types: Mismatch,
): void {
  const problem = problemOf(cx, diagnostic, right, types);
  const { expected, found } = problem;
  const isPointer = (expected.kind === "ref" && expected.mutable) || isBox(expected);
  const canAssignThrough = isPointer && cx.canUnify(expected.args[0], found) && !fromExpansion(right.span);
  if (left.span === right.span) makeTuple(problem);
  else if (!canAssignThrough || isBox(expected)) suggestConversion(cx, diagnostic, right, types);
  const message = "consider dereferencing here to assign to the mutably borrowed value";
  if (canAssignThrough) fix(problem, message, [edit(shrinkToLo(left.span), "*")]);
}
