/** What rustc adds to a mismatch about the two parts that differ. */
import { type Diagnostic, type Edit, edit } from "../../diagnostics/diagnostic.js";
import { fullPath } from "../../resolve/def-path.js";
import { type Def, moduleOf } from "../../resolve/defs.js";
import { resOf } from "../../resolve/res.js";
import { hi, overlaps, type Span, shrinkToHi, withHi } from "../../source/span.js";
import type * as ast from "../../syntax/ast.js";
import { genericsNodeOf } from "../../types/generics.js";
import { keywordOf, printTy } from "../../types/print.js";
import type { Mismatch } from "../../types/solve/table.js";
import type { ProjectionTy, Ty } from "../../types/ty.js";

const BOOK = "for more information, visit https://doc.rust-lang.org/book";

function definitionOf(ty: Ty): [Span, string] | undefined {
  if (ty.kind === "closure") return [ty.def.headSpan, "closure"];
  if (ty.kind === "future" && ty.def.kind === "block-expr") return [keywordOf(ty.def), "`async` block"];
  return ty.kind === "opaque" && ty.def.owner.crate.isLocal ? [ty.def.node.span, "opaque type"] : undefined;
}

/** Points at where a type with no name is written, unless the error is there. */
export function labelDefinition(diagnostic: Diagnostic, ty: Ty, role: "expected" | "found"): void {
  const [span, what] = definitionOf(ty) ?? [];
  if (span !== undefined && !overlaps(span, diagnostic.spans.primary[0])) diagnostic.label(span, `the ${role} ${what}`);
}

function whereDefined(def: Def, other: Def): string {
  const { crate } = def;
  const inCrate = crate.isLocal ? "the current crate" : `crate \`${crate.name}\``;
  if (!crate.isLocal || !other.crate.isLocal) return inCrate;
  const module = moduleOf(def);
  return `module \`${module === crate.root ? "crate" : `crate::${fullPath(module)}`}\` of ${inCrate}`;
}

/** Explains two different types of one name, and says whether that is what they are. */
export function explainNamesakes(diagnostic: Diagnostic, { expected, found }: Mismatch): boolean {
  if (
    expected.kind !== "adt" ||
    found.kind !== "adt" ||
    expected.def === found.def ||
    expected.def.name !== found.def.name ||
    (expected.def.crate === found.def.crate && !found.def.crate.isLocal)
  )
    return false;
  const [given, wanted] = [found, expected].map(printTy);
  diagnostic.note(`\`${given}\` and \`${wanted}\` have similar names, but are actually distinct types`);
  diagnostic.note(`\`${given}\` is defined in ${whereDefined(found.def, expected.def)}`, found.def.span);
  diagnostic.note(`\`${wanted}\` is defined in ${whereDefined(expected.def, found.def)}`, expected.def.span);
  return true;
}

/** The one bound in which the associated type's trait is written for its parameter. */
function boundBehind({ def: member, args: [self] }: ProjectionTy): ast.TraitBound | undefined {
  if (self.kind !== "param" || self.def.node === undefined) return undefined;
  const clauses = genericsNodeOf(self.def.owner)?.predicates ?? [];
  const isOnSelf = ({ type }: ast.WherePredicate): boolean =>
    type.kind === "path-type" && type.path.segments[0].ident.name === self.name;
  const bounds = [...self.def.node.bounds, ...clauses.filter(isOnSelf).flatMap((clause) => clause.bounds)];
  const written = bounds
    .filter((bound) => bound.kind === "trait-bound")
    .filter((bound) => resOf(bound.path) === member.parent);
  return written.length === 1 ? written[0] : undefined;
}

function addBinding({ span, path }: ast.TraitBound, binding: string): Edit {
  const hasArguments = path.segments.at(-1)?.args !== undefined;
  return hasArguments
    ? edit(shrinkToHi(withHi(span, hi(span) - 1)), `, ${binding}`)
    : edit(shrinkToHi(span), `<${binding}>`);
}

function suggestConstraint(diagnostic: Diagnostic, projection: ProjectionTy, other: Ty, isExpected: boolean): void {
  const message = `consider constraining the associated type \`${printTy(projection)}\` to \`${printTy(other)}\``;
  const bound = boundBehind(projection);
  if (bound) {
    diagnostic.suggest(
      message,
      [addBinding(bound, `${projection.def.name} = ${printTy(other)}`)],
      "MaybeIncorrect",
      "verbose",
    );
    return;
  }
  diagnostic.help(isExpected ? `${message} or calling a method that returns \`${printTy(projection)}\`` : message);
  diagnostic.note(`${BOOK}/ch19-03-advanced-traits.html`);
}

export function explainGenerics(diagnostic: Diagnostic, { expected, found }: Mismatch): void {
  if (expected.kind === "param" && found.kind === "param") {
    diagnostic.label(expected.def.span, "expected type parameter").label(found.def.span, "found type parameter");
    diagnostic.note(
      "a type parameter was expected, but a different one was found; you might be missing a type parameter or trait bound",
    );
    diagnostic.note(`${BOOK}/ch10-02-traits.html#traits-as-parameters`);
  } else if (expected.kind === "param") diagnostic.label(expected.def.span, "expected this type parameter");
  else if (found.kind === "param") diagnostic.label(found.def.span, "found this type parameter");
  else if (expected.kind === "projection" && found.kind === "projection")
    diagnostic.note("an associated type was expected, but a different one was found");
  else if (expected.kind === "projection") suggestConstraint(diagnostic, expected, found, true);
  else if (found.kind === "projection") suggestConstraint(diagnostic, found, expected, false);
}
