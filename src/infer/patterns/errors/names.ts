/** A pattern's path names the wrong sort of thing, or nothing. */

import { type Diagnostic, edit, error } from "../../../diagnostics/diagnostic.js";
import { type Def, describeDef } from "../../../resolve/defs.js";
import { resOf } from "../../../resolve/res.js";
import { hi, withLo } from "../../../source/span.js";
import type * as ast from "../../../syntax/ast.js";
import { printPath, printType } from "../../../syntax/print/index.js";
import { printTy } from "../../../types/print.js";
import type { Ty } from "../../../types/ty.js";

type PathPattern = ast.PathPat | ast.TupleStructPat;

/** What rustc calls an item where a value is expected: "tuple variant", "unit struct", "associated constant". */
export function describeValue(def: Def): string {
  if (def.kind !== "struct" && def.kind !== "variant") return describeDef(def);
  const { shape } = def.node.data;
  if (shape === "named") return def.kind === "struct" ? "struct" : "struct variant";
  return `${shape} ${def.kind}`;
}

/** How rustc writes the `$crate` that a path starts with. */
function crateName(path: ast.Path): string {
  const res = resOf(path);
  const def = res.kind === "relative" ? res.base : res;
  if (def === undefined || !("crate" in def) || def.crate.isLocal) return "crate";
  return `::${def.library?.crate ?? def.crate.name}`;
}

/** A path as rustc repeats it, which drops the brackets of `<Type>::name`. */
export function pathText(path: ast.Path): string {
  if (path.segments[0].ident.name === "$crate") return printPath(path).replace("$crate", () => crateName(path));
  if (path.qself?.position !== 0 || path.qself.type.kind !== "path-type") return printPath(path);
  return `${printType(path.qself.type)}::${printPath({ ...path, qself: undefined })}`;
}

function unexpected(pat: PathPattern, expected: string, found: string): Diagnostic {
  const code = pat.kind === "path-pat" ? "E0533" : "E0164";
  return error(pat.span, `expected ${expected}, found ${found} \`${pathText(pat.path)}\``, code);
}

function notA(pat: PathPattern, expected: string, found: string): Diagnostic {
  return unexpected(pat, expected, found).label(pat.span, `not a ${expected}`);
}

function suggestBraces(diagnostic: Diagnostic, pat: PathPattern, def: Def): Diagnostic {
  if (def.kind !== "variant" || def.node.data.shape !== "named") return diagnostic;
  const fields = def.fields.map((field) => `${field.name}: _`);
  const ignored = `the struct variant's ${fields.length === 1 ? "field is" : "fields are"} being ignored`;
  return diagnostic.suggest(
    fields.length === 0 ? "use the struct variant pattern syntax" : ignored,
    [edit(withLo(pat.span, hi(pat.path.span)), fields.length === 0 ? " {}" : ` { ${fields.join(", ")} }`)],
    "HasPlaceholders",
    "verbose",
  );
}

const TUPLE_CONSTRUCTOR = "tuple struct or tuple variant";

export function notAUnitValue(pat: PathPattern, def: Def): Diagnostic {
  return suggestBraces(notA(pat, "unit struct, unit variant or constant", describeValue(def)), pat, def);
}

export function notATupleConstructor(pat: PathPattern, def: Def): Diagnostic {
  if (def.kind !== "function") return suggestBraces(notA(pat, TUPLE_CONSTRUCTOR, describeValue(def)), pat, def);
  return unexpected(pat, TUPLE_CONSTRUCTOR, describeValue(def))
    .label(pat.span, "`fn` calls are not allowed in patterns")
    .help("for more information, visit https://doc.rust-lang.org/book/ch19-00-patterns.html");
}

export function selfIsNoUnit(pat: PathPattern): Diagnostic {
  return notA(pat, "unit struct", "self constructor");
}

export function selfIsNoTuple(pat: PathPattern): Diagnostic {
  return notA(pat, TUPLE_CONSTRUCTOR, "self constructor");
}

export function selfIsNoConstructor(pat: PathPattern, ty: Ty): Diagnostic {
  const diagnostic = error(pat.span, "the `Self` constructor can only be used with tuple or unit structs");
  if (ty.kind !== "adt") return diagnostic;
  if (ty.def.kind === "enum") return diagnostic.help("did you mean to use one of the enum's variants?");
  return diagnostic.suggest(
    "use curly brackets",
    [edit(pat.span, "Self { /* fields */ }")],
    "HasPlaceholders",
    "inline",
  );
}

export function notAStruct(path: ast.Path, ty: Ty): Diagnostic {
  const name = `\`${printTy(ty)}\``;
  const found = ty.kind === "projection" ? "associated type" : ty.kind === "param" ? `type parameter ${name}` : name;
  return error(path.span, `expected struct, variant or union type, found ${found}`, "E0071").label(
    path.span,
    "not a struct",
  );
}
