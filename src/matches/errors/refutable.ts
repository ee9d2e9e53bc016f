/** E0005, and its opposite: a test that cannot fail. */
import { type Diagnostic, edit, error, warning } from "../../diagnostics/diagnostic.js";
import { findPattern, type TypedPattern } from "../../patterns/typed-pattern.js";
import { snippet } from "../../source/source-map.js";
import { shrinkToHi, shrinkToLo } from "../../source/span.js";
import { peelRefs } from "../../types/fold.js";
import type { BodyContext } from "../context.js";
import { EmptinessJudge } from "../model/emptiness.js";
import { type Missing, notCovered, printWitness } from "../print/witness.js";
import type { Site, SiteForm } from "../sites.js";
import type { RustWitness } from "../verdict.js";
import { constantLikeBinding, matchedValueIs, noteDefinition } from "./shared.js";

/** The sites whose pattern must match every value, by the name that rustc gives them. */
export const IRREFUTABLE_SITES: Partial<Record<SiteForm, string>> = {
  let: "local binding",
  for: "`for` loop binding",
  parameter: "function argument",
  "closure-parameter": "closure argument",
};

export function refutable(cx: BodyContext, site: Site, cases: Missing): Diagnostic {
  const { missing } = cases;
  const { pattern } = site.arms[0];
  const diagnostic = error(pattern.span, `refutable pattern in ${IRREFUTABLE_SITES[site.form]}`, "E0005");
  diagnostic.label(pattern.span, notCovered(cases));
  if (site.form === "let") {
    diagnostic
      .note('`let` bindings require an "irrefutable pattern", like a `struct` or an `enum` with only one variant')
      .note("for more information, visit https://doc.rust-lang.org/book/ch19-02-refutability.html");
  }
  const ty = peelRefs(pattern.ty);
  if (ty.kind === "adt" && ty.def.crate.isLocal) noteDefinition(diagnostic, ty, missing);
  if (isSecretlyEmpty(cx, missing[0])) {
    diagnostic.note(
      `pattern \`${printWitness(missing[0])}\` is currently uninhabited, ` +
        "but this variant contains private fields which may become inhabited in the future",
    );
  }
  diagnostic.note(matchedValueIs(pattern.ty));
  if (explainConstant(diagnostic, pattern)) return diagnostic;
  if (site.form === "let" && site.initialized) suggestHandling(diagnostic, site, missing.length);
  if ((pattern.kind === "int" || pattern.kind === "float") && /^\d+$/.test(snippet(pattern.span) ?? "")) {
    const message =
      "alternatively, you could prepend the pattern with an underscore to define a new named variable; " +
      "identifiers cannot begin with digits";
    diagnostic.suggest(message, [edit(shrinkToLo(pattern.span), "_")], "MaybeIncorrect", "verbose");
  }
  return diagnostic;
}

function isSecretlyEmpty({ owner, emptiness }: BodyContext, { type, head }: RustWitness): boolean {
  const variant = head.kind === "variant" ? type.variant(head.index) : undefined;
  if (variant?.kind !== "variant" || emptiness.ofVariant(variant, type.ty.args) === true) return false;
  return new EmptinessJudge(owner, undefined).ofVariant(variant, type.ty.args) === true;
}

function explainConstant(diagnostic: Diagnostic, pattern: TypedPattern): boolean {
  const constant = constantLikeBinding(pattern);
  if (constant === undefined) return false;
  const label = `missing patterns are not covered because \`${constant.name}\` is interpreted as a constant pattern, not a new variable`;
  diagnostic
    .label(constant.span, label)
    .suggest("introduce a variable instead", [edit(pattern.span, `${constant.name}_var`)], "MaybeIncorrect", "verbose");
  return true;
}

function suggestHandling(diagnostic: Diagnostic, { span, arms }: Site, cases: number): void {
  if (snippet(span) === undefined) return;
  const variants = cases === 1 ? "the variant that isn't matched" : "the variants that aren't matched";
  if (findPattern(arms[0].pattern, (part) => part.kind === "binding")) {
    const edits = [edit(shrinkToHi(span), " else { todo!() }")];
    diagnostic.suggest(
      `you might want to use \`let...else\` to handle ${variants}`,
      edits,
      "HasPlaceholders",
      "inline",
    );
  } else {
    const edits = [edit(shrinkToLo(span), "if "), edit(shrinkToHi(span), " { todo!() }")];
    diagnostic.suggest(`you might want to use \`if let\` to ignore ${variants}`, edits, "HasPlaceholders", "inline");
  }
}

const POINTLESS_TESTS: Partial<Record<SiteForm, readonly [what: string, effect: string, advice: string]>> = {
  "if-let": ["`if let`", "the `if let` is useless", "replacing the `if let` with a `let`"],
  "guard-let": ["`if let` guard", "the guard is useless", "removing the guard and adding a `let` inside the match arm"],
  "let-else": ["`let...else`", "the `else` clause is useless", "removing the `else` clause"],
  "while-let": ["`while let`", "the loop will never exit", "instead using a `loop { ... }` with a `let` inside it"],
};

export function irrefutableTest({ form, span }: Site): Diagnostic | undefined {
  const wording = POINTLESS_TESTS[form];
  if (wording === undefined) return undefined;
  const [what, effect, advice] = wording;
  return warning(span, `irrefutable ${what} pattern`)
    .note(`this pattern will always match, so ${effect}`)
    .help(`consider ${advice}`);
}
