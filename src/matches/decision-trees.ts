/** `--emit=decision-tree`: the tests that each match comes down to, as a graph that two formats can print. */
import type { TypedPattern } from "../patterns/typed-pattern.js";
import { fileOf, snippet } from "../source/source-map.js";
import { lo, type Span } from "../source/span.js";
import type { MatchExpr } from "../syntax/ast.js";
import { type Constructor, type Decision, decisionTree, type Place, TooComplex } from "../usefulness/index.js";
import type { Slot } from "./model/slot.js";
import { printRange } from "./print/values.js";
import { variantName } from "./print/witness.js";
import type { RustMatch } from "./verdict.js";

export interface TreeNode {
  readonly label: string;
  readonly edges: readonly { readonly label: string; readonly to: TreeNode }[];
}

export interface MatchTree {
  /** Where the match is, and what it matches on. */
  readonly title: string;
  readonly root: TreeNode;
}

type RustDecision = Decision<Slot, TypedPattern>;

function oneLine(span: Span | undefined): string {
  return (span === undefined ? undefined : snippet(span))?.replace(/\s*\n\s*/g, " ") ?? "_";
}

export function treeOf(syntax: MatchExpr, match: RustMatch): MatchTree {
  const file = fileOf(syntax.span);
  const title = `${file?.name}:${file?.lineOf(lo(syntax.span))}: match ${oneLine(syntax.scrutinee.span)}`;
  const nodes = new Map<RustDecision, TreeNode>();

  function edge(label: string, decision: RustDecision): TreeNode["edges"][number] {
    const to = nodes.get(decision) ?? describe(decision);
    nodes.set(decision, to);
    return { label, to };
  }

  function describe(decision: RustDecision): TreeNode {
    if (decision.kind === "unmatched") return { label: "no arm", edges: [] };
    if (decision.kind === "arm") {
      const { pat, guard } = syntax.arms[decision.arm];
      const arm = { label: `arm ${decision.arm + 1}: ${oneLine(pat.span)}`, edges: [] };
      if (!decision.otherwise) return arm;
      return {
        label: `guard ${oneLine(guard?.span)}`,
        edges: [{ label: "true", to: arm }, edge("false", decision.otherwise)],
      };
    }
    const { place } = decision;
    if (decision.kind === "test") {
      const label = `test ${printPlace(place)} against ${oneLine(decision.pattern.source?.span)}`;
      return { label, edges: [edge("true", decision.next), edge("false", decision.otherwise)] };
    }
    const edges = decision.cases.map(({ head, next }) => edge(printCase(place.type, head), next));
    if (decision.otherwise) edges.push(edge("_", decision.otherwise));
    return { label: `switch ${printPlace(place)}${place.type.shape.kind === "sequence" ? ".len()" : ""}`, edges };
  }

  try {
    return { title, root: describe(decisionTree(match)) };
  } catch (thrown) {
    if (!(thrown instanceof TooComplex)) throw thrown;
    return { title, root: { label: "the tree is too large to print", edges: [] } };
  }
}

function printCase(slot: Slot, head: Constructor): string {
  switch (head.kind) {
    case "variant": {
      const variant = slot.variant(head.index);
      return variant ? variantName(variant) : String(head.index === 0);
    }
    case "range":
      return printRange(slot.ty, head);
    case "sequence":
      return `${head.length}${head.rest === undefined ? "" : ".."}`;
    case "constant":
      return typeof head.value === "string" ? JSON.stringify(head.value) : String(head.value);
    default:
      return "_";
  }
}

/** The matched value is `$`, and an index below zero counts from the end. */
function printPlace({ within }: Place<Slot>): string {
  if (within === undefined) return "$";
  const { parent, head, field } = within;
  const base = printPlace(parent);
  if (head.kind === "sequence") return `${base}[${field < (head.rest ?? head.length) ? field : field - head.length}]`;
  if (parent.type.ty.kind === "tuple") return `${base}.${field}`;
  const variant = head.kind === "variant" ? parent.type.variant(head.index) : undefined;
  if (variant === undefined) return `(*${base})`;
  return `${variant.kind === "variant" ? `(${base} as ${variant.name})` : base}.${variant.fields[field].name}`;
}
