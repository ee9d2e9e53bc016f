import type { Session } from "../../session/session.js";
import { inExternalMacro } from "../../source/hygiene.js";
import { snippet } from "../../source/source-map.js";
import type { Span } from "../../source/span.js";
import type { Node, SourceCrate, Type } from "../ast.js";
import { armWithoutBody, type Feature, unstableLoopAttribute, unstableSyntax } from "../errors/gates.js";
import { stateOf } from "../state.js";
import { forEachChild } from "../visit.js";

/** The features whose syntax is an error even where `cfg` removes it, in the order that rustc reports them. */
const GATED_WHEN_PARSED: readonly Feature[] = [
  "more_qualified_paths",
  "guard_patterns",
  "postfix_match",
  "mut_ref",
  "never_patterns",
];

class GateChecker {
  /** Each `!` in the one place where it is stable: as a function's result. */
  private readonly results = new Set<Type | undefined>();

  constructor(private readonly session: Session) {}

  readonly visit = (node: Node): void => {
    switch (node.kind) {
      case "box-pat":
        this.gate("box_patterns", node.span);
        break;
      case "slice-pat":
        for (const element of node.elements) {
          const inner = element.kind === "ident-pat" ? element.sub : element;
          if (inner?.kind === "range-pat" && inner.start && !inner.end)
            this.gate("half_open_range_patterns_in_slices", element.span);
        }
        break;
      case "fn-item":
      case "fn-type":
      case "closure":
        if (node.output?.kind === "never-type") this.results.add(node.output);
        break;
      case "never-type":
        if (!this.results.has(node)) this.gate("never_type", node.span);
        break;
      case "block-expr":
        if (node.flavor === "try") this.gate("try_blocks", node.span);
        break;
      case "loop":
      case "break":
        for (const { name, span } of node.attrs) {
          const gated =
            (name === "loop_match" || name === "const_continue") && !this.session.features.has("loop_match");
          if (gated) this.session.emit(unstableLoopAttribute(span, name));
        }
        break;
      case "macro-def-item":
        if (!node.macroRules) this.gate("decl_macro", node.span);
        break;
    }
    forEachChild(node, this.visit);
  };

  gate(feature: Feature, span: Span): void {
    // Another crate's macro may be allowed to use the feature.
    if (this.session.features.has(feature) || inExternalMacro(span)) return;
    // Without the feature, an arm that ends at its pattern is more likely a slip than a never pattern.
    const slip = feature === "never_patterns" && snippet(span) !== "!";
    this.session.emit(slip ? armWithoutBody(span) : unstableSyntax(span, feature));
  }
}

/** Reports nightly syntax that the crate has not asked for. Runs after names are resolved. */
export function checkFeatureGates(crate: SourceCrate, session: Session): void {
  const checker = new GateChecker(session);
  const { gated } = stateOf(session);
  for (const feature of GATED_WHEN_PARSED) for (const span of gated.get(feature) ?? []) checker.gate(feature, span);
  checker.visit(crate);
}
