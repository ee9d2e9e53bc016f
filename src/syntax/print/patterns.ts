import type { IdentPat, Pat, StructPat } from "../ast.js";
import { printExpr } from "./expressions.js";
import { printIdent, printMacroCall, printPath, printTuple } from "./types.js";

function printModifiers({ mutable, byRef }: IdentPat): string {
  return (mutable ? "mut " : "") + { no: "", shared: "ref ", mutable: "ref mut " }[byRef];
}

function printStructPat(pat: StructPat): string {
  const fields = pat.fields.map(
    (field) => (field.shorthand ? "" : `${printIdent(field.ident)}: `) + printPat(field.pat),
  );
  if (pat.rest !== undefined) fields.push(pat.recovered ? "../* recovered parse error */" : "..");
  return `${printPath(pat.path, true)} ${fields.length > 0 ? `{ ${fields.join(", ")} }` : "{}"}`;
}

/** A pattern in rustc's layout, whatever its spacing in the source. */
export function printPat(pat: Pat): string {
  switch (pat.kind) {
    case "wild-pat":
      return "_";
    case "rest-pat":
      return "..";
    case "never-pat":
      return "!";
    case "error-pat":
      return "(/*ERROR*/)";
    case "ident-pat":
      return printModifiers(pat) + printIdent(pat.ident) + (pat.sub ? ` @ ${printPat(pat.sub)}` : "");
    case "path-pat":
      return printPath(pat.path, true);
    case "tuple-struct-pat":
      return `${printPath(pat.path, true)}(${pat.elements.map(printPat).join(", ")})`;
    case "struct-pat":
      return printStructPat(pat);
    case "tuple-pat":
      return printTuple(pat.elements.map(printPat));
    case "slice-pat":
      return `[${pat.elements.map(printPat).join(", ")}]`;
    case "or-pat":
      return pat.alternatives.map(printPat).join(" | ");
    case "ref-pat": {
      const { inner } = pat;
      const ambiguous = inner.kind === "ident-pat" && inner.mutable && inner.byRef === "no";
      return `&${pat.mutable ? "mut " : ""}${ambiguous ? `(${printPat(inner)})` : printPat(inner)}`;
    }
    case "box-pat":
      return `box ${printPat(pat.inner)}`;
    case "deref-pat":
      return `deref!(${printPat(pat.inner)})`;
    case "paren-pat":
      return `(${printPat(pat.inner)})`;
    case "expr-pat":
      return printExpr(pat.expr);
    case "range-pat":
      return (pat.start ? printExpr(pat.start) : "") + pat.operator + (pat.end ? printExpr(pat.end) : "");
    case "guard-pat":
      return `(${printPat(pat.inner)} if ${printExpr(pat.guard)})`;
    case "macro-pat":
      return printMacroCall(pat.call);
  }
}
