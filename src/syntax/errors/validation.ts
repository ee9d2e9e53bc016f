import { type Diagnostic, edit, warning } from "../../diagnostics/diagnostic.js";
import { hi, type Span, withLo } from "../../source/span.js";
import type { Ident, IdentPat, RangePat } from "../ast.js";
import { printExpr } from "../print/expressions.js";
import { type Problem, problem, wrap } from "./problem.js";

const WITHOUT_BODY = "patterns aren't allowed in functions without bodies";

export function patternInRequiredMethod(span: Span): Problem {
  return problem(span, WITHOUT_BODY, "E0642").labelled("pattern not allowed in function without body");
}

export function mutInRequiredMethod(pat: IdentPat): Diagnostic {
  const edits = [edit(pat.span, pat.ident.name)];
  return warning(pat.span, WITHOUT_BODY).suggest(
    "remove `mut` from the parameter",
    edits,
    "MachineApplicable",
    "inline",
  );
}

export function patternInForeignFunction(span: Span): Problem {
  const error = problem(span, "patterns aren't allowed in foreign function declarations", "E0130");
  return error.labelled("pattern not allowed in foreign function");
}

export function patternInFnPointer(span: Span): Problem {
  return problem(span, "patterns aren't allowed in function pointer types", "E0561");
}

export function functionWithoutBody(span: Span, free: boolean): Problem {
  const error = problem(span, free ? "free function without a body" : "associated function in `impl` without body");
  const edits = [edit(withLo(span, hi(span) - 1), " { <body> }")];
  return error.suggest("provide a definition for the function", edits, "HasPlaceholders", "inline");
}

export function selfOutsideMethod(span: Span): Problem {
  return problem(span, "`self` parameter is only allowed in associated functions")
    .labelled("not semantically valid as function parameter")
    .note("associated functions are those in `impl` or `trait` definitions");
}

const ELLIPSIS = "`...` range patterns are deprecated";
const USE_EQUALS = "use `..=` for an inclusive range";

/** `reference` is the `&` pattern directly around the range, which would need parentheses. */
export function deprecatedEllipsis(range: RangePat, reference: Span | undefined, isError: boolean): Diagnostic {
  const bounds = `${range.start ? printExpr(range.start) : ""}..=${range.end ? printExpr(range.end) : ""}`;
  const edits = [reference === undefined ? edit(range.operatorSpan, "..=") : edit(reference, `&(${bounds})`)];
  if (isError) return problem(reference ?? range.span, ELLIPSIS, "E0783").repair(USE_EQUALS, edits, "short");
  const style = reference === undefined ? "short" : "inline";
  return warning(reference ?? range.operatorSpan, ELLIPSIS).suggest(USE_EQUALS, edits, "MachineApplicable", style);
}

export function confusingBreak(span: Span, value: Span): Diagnostic {
  const message =
    "this labeled break expression is easy to confuse with an unlabeled break with a labeled value expression";
  return warning(span, message).suggest(
    "wrap this expression in parentheses",
    wrap(value),
    "MachineApplicable",
    "verbose",
  );
}

export function whileTrue(head: Span, label: Ident | undefined): Diagnostic {
  const edits = [edit(head, label ? `${label.name}: loop` : "loop")];
  return warning(head, "denote infinite loops with `loop { ... }`").suggest(
    "use `loop`",
    edits,
    "MachineApplicable",
    "short",
  );
}
