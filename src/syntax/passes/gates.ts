import type { Session } from "../../session/session.js";
import { inExternalMacro } from "../../source/hygiene.js";
import { snippet } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Attributes, Pat, SourceCrate } from "../ast.js";
import {
  armWithoutBody,
  type Feature,
  unstableLoopAttribute,
  unstableSyntax,
  unstableSyntaxInDeadCode,
} from "../errors/gates.js";
import { stateOf } from "../state.js";
import { type Sighting, survey } from "./survey.js";

/** The features whose syntax is an error even where `cfg` removes it, in the order that rustc reports them. */
const GATED_WHEN_PARSED: readonly Feature[] = [
  "more_qualified_paths",
  "guard_patterns",
  "postfix_match",
  "mut_ref",
  "never_patterns",
  "pin_ergonomics",
];
const WARNED_WHEN_PARSED: readonly Feature[] = ["box_patterns", "decl_macro", "try_blocks"];

function gate(feature: Feature, span: Span, session: Session): void {
  // Another crate's macro may be allowed to use the feature.
  if (session.features.has(feature) || inExternalMacro(span)) return;
  // Without the feature, an arm that ends at its pattern is more likely a slip than a never pattern.
  const slip = feature === "never_patterns" && snippet(span) !== "!";
  session.emit(slip ? armWithoutBody(span) : unstableSyntax(span, feature));
}

/** `X..` or `name @ X..`, which in a slice looks too much like a rest. */
function isOpenRange(element: Pat): boolean {
  const inner = element.kind === "ident-pat" ? element.sub : element;
  return inner?.kind === "range-pat" && inner.start !== undefined && inner.end === undefined;
}

function gateLoopAttributes(attrs: Attributes, session: Session): void {
  if (session.features.has("loop_match")) return;
  for (const { name, span } of attrs) {
    if (name === "loop_match" || name === "const_continue") session.emit(unstableLoopAttribute(span, name));
  }
}

function gateNode({ node, parent }: Sighting, session: Session): void {
  switch (node.kind) {
    case "box-pat":
      gate("box_patterns", node.span, session);
      break;
    case "slice-pat":
      for (const { span } of node.elements.filter(isOpenRange))
        gate("half_open_range_patterns_in_slices", span, session);
      break;
    case "never-type":
      // As a function's result, `!` is stable.
      if (!("output" in parent && parent.output === node)) gate("never_type", node.span, session);
      break;
    case "block-expr":
      gate("try_blocks", node.span, session);
      break;
    case "loop":
    case "break":
      gateLoopAttributes(node.attrs, session);
      break;
    case "macro-def-item":
      if (!node.macroRules) gate("decl_macro", node.span, session);
      break;
  }
}

function warnOfDeadUses(feature: Feature, crate: SourceCrate, session: Session): void {
  const { gated, lastWords } = stateOf(session);
  const spans = gated.get(feature);
  if (spans === undefined || session.features.has(feature)) return;
  const live = new Set(survey(crate).sightings.map(({ node }) => node.span));
  for (const span of new Set(spans)) if (!live.has(span)) lastWords.push(unstableSyntaxInDeadCode(span, feature));
}

/** Reports nightly syntax that the crate has not asked for. Runs after names are resolved. */
export function checkFeatureGates(crate: SourceCrate, session: Session): void {
  const { gated } = stateOf(session);
  for (const feature of GATED_WHEN_PARSED) for (const span of gated.get(feature) ?? []) gate(feature, span, session);
  for (const sighting of survey(crate).sightings) gateNode(sighting, session);
  for (const feature of WARNED_WHEN_PARSED) warnOfDeadUses(feature, crate, session);
}
