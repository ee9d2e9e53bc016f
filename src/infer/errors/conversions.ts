/** Help that turns an expression of one type into the type that was expected. The first that applies is given. */

import { type Diagnostic, edit } from "../../diagnostics/diagnostic.js";
import { until } from "../../source/join.js";
import { fromExpansion, hi, lo, makeSpan, shrinkToHi, shrinkToLo } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { isLibraryAdt } from "../../types/adt.js";
import { peelRefs, resolved, sameType } from "../../types/fold.js";
import { langTrait } from "../../types/lang.js";
import { printTy } from "../../types/print.js";
import { isUnit, type Ty } from "../../types/ty.js";
import type { InferContext } from "../context.js";
import { suggestNumberConversion } from "./numbers.js";
import { parentOf } from "./surroundings.js";

interface Problem {
  readonly cx: InferContext;
  readonly diagnostic: Diagnostic;
  readonly expr: ast.Expr;
  readonly expected: Ty;
  readonly found: Ty;
}

type Advice = (problem: Problem) => Diagnostic | undefined;

const STRING = "alloc::string::String";
const OPTION = "core::option::Option";

function isStrRef(ty: Ty): boolean {
  return ty.kind === "ref" && ty.inner.kind === "str";
}

function bindsLoosely({ kind }: ast.Expr): boolean {
  return kind === "binary" || kind === "cast" || kind === "range";
}

function prefix({ diagnostic, expr }: Problem, message: string, text: string): Diagnostic {
  const edits = bindsLoosely(expr)
    ? [edit(shrinkToLo(expr.span), `${text}(`), edit(shrinkToHi(expr.span), ")")]
    : [edit(shrinkToLo(expr.span), text)];
  return diagnostic.suggest(message, edits, "MachineApplicable", "verbose");
}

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
  if (found.kind !== "ref" || !cx.canUnify(expected, found.inner)) return undefined;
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

const changeQuotes: Advice = ({ diagnostic, expr, expected }) => {
  if (expr.kind !== "lit") return undefined;
  const { kind, text } = expr.lit;
  const { span } = expr;
  if (kind === "str" && expected.kind === "char" && [...text].length === 3) {
    return diagnostic.suggest(
      "if you meant to write a `char` literal, use single quotes",
      [edit(span, `'${text.slice(1, -1)}'`)],
      "MachineApplicable",
      "verbose",
    );
  }
  if (kind === "char" && isStrRef(expected)) {
    const quotes = [edit(makeSpan(lo(span), lo(span) + 1), '"'), edit(makeSpan(hi(span) - 1, hi(span)), '"')];
    return diagnostic.suggest(
      "if you meant to write a string literal, use double quotes",
      quotes,
      "MachineApplicable",
      "verbose",
    );
  }
  if (kind !== "char" || expected.name !== "u8" || !/^[ -~]+$/.test(text) || text.startsWith("'\\u")) return undefined;
  return diagnostic.suggest(
    "if you meant to write a byte literal, prefix with `b`",
    [edit(span, `b${text}`)],
    "MachineApplicable",
    "verbose",
  );
};

const testOption: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  if (expected.kind !== "bool" || !isLibraryAdt(found, OPTION)) return undefined;
  // In `None = option && …`, what is missing is a `let`.
  const parent = parentOf(cx, expr);
  if (parent?.kind === "binary" && parentOf(cx, parent)?.kind === "assign") return undefined;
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

const wrapInVariant: Advice = ({ cx, diagnostic, expr, expected, found }) => {
  if (expected.kind !== "adt" || isUnit(found)) return undefined;
  const names = expected.def.variants
    .filter(
      ({ node, fields }) =>
        node.data.shape === "tuple" &&
        fields.length === 1 &&
        cx.canUnify(cx.fieldType(fields[0], expected.args), found),
    )
    .map(({ name }) => (expected.def.library ? name : `${expected.def.name}::${name}`));
  if (names.length === 0) return undefined;
  const message = `try wrapping the expression in ${names.length === 1 ? `\`${names[0]}\`` : `a variant of \`${expected.def.name}\``}`;
  const wraps = names.map((name) => [edit(shrinkToLo(expr.span), `${name}(`), edit(shrinkToHi(expr.span), ")")]);
  return diagnostic.suggestAny(message, wraps, "MaybeIncorrect", "verbose");
};

const makeString: Advice = ({ diagnostic, expr, expected, found }) => {
  if (!isLibraryAdt(expected, STRING) || (expr.kind !== "lit" && !isStrRef(found))) return undefined;
  return diagnostic.suggest(
    "try using a conversion method",
    [edit(shrinkToHi(expr.span), ".to_string()")],
    "MaybeIncorrect",
    "verbose",
  );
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

export function suggestConversion(
  cx: InferContext,
  diagnostic: Diagnostic,
  expr: ast.Expr,
  expected: Ty,
  found: Ty,
): void {
  if (fromExpansion(expr.span)) return;
  const problem = { cx, diagnostic, expr, expected: resolved(expected), found: resolved(found) };
  [changeQuotes, correctLength, adjustBorrow, changeNumber, testOption, borrowInside, wrapInVariant, makeString].some(
    (advise) => advise(problem),
  );
}
