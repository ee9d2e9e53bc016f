import type { MatchTree, TreeNode } from "../decision-trees.js";

/** How many edges lead to each node, in the order in which the nodes are first met. */
function countUses(node: TreeNode, uses = new Map<TreeNode, number>()): Map<TreeNode, number> {
  const earlier = uses.get(node) ?? 0;
  uses.set(node, earlier + 1);
  if (earlier === 0) for (const { to } of node.edges) countUses(to, uses);
  return uses;
}

/** A subtree that several paths share is printed once, under a number that the others refer to. */
export function treesAsText(trees: readonly MatchTree[]): string {
  return trees.map(treeAsText).join("\n");
}

function treeAsText({ title, root }: MatchTree): string {
  const uses = countUses(root);
  const numbers = new Map<TreeNode, number>();
  const lines = [title];
  const print = (node: TreeNode, indent: string, lead: string): void => {
    if (numbers.has(node)) {
      lines.push(`${indent}${lead}go to #${numbers.get(node)}`);
      return;
    }
    const shared = node.edges.length > 0 && uses.get(node) !== 1;
    if (shared) numbers.set(node, numbers.size + 1);
    lines.push(`${indent}${lead}${shared ? `#${numbers.size} ` : ""}${node.label}`);
    for (const { label, to } of node.edges) print(to, `${indent}  `, `${label} => `);
  };
  print(root, "  ", "");
  return `${lines.join("\n")}\n`;
}

/** Graphviz reads both backslash escapes and character entities inside a quoted label. */
function quoted(text: string): string {
  return `"${text.replace(/["\\]/g, "\\$&").replaceAll("&", "&amp;")}"`;
}

export function treesAsGraphviz(trees: readonly MatchTree[]): string {
  const lines = ["digraph matches {"];
  trees.forEach(({ title, root }, tree) => {
    const names = new Map([...countUses(root).keys()].map((node, index) => [node, `m${tree}n${index}`]));
    lines.push(`  subgraph cluster_${tree} {`, `    label=${quoted(title)};`);
    for (const [node, name] of names) {
      lines.push(`    ${name} [label=${quoted(node.label)}${node.edges.length === 0 ? ", shape=box" : ""}];`);
      for (const { label, to } of node.edges) lines.push(`    ${name} -> ${names.get(to)} [label=${quoted(label)}];`);
    }
    lines.push("  }");
  });
  return `${lines.join("\n")}\n}\n`;
}
