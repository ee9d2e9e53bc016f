import { typeOf } from "../infer/results.js";
import { EmptinessJudge } from "../matches/model/emptiness.js";
import { type Def, moduleOf } from "../resolve/defs.js";
import type * as ast from "../syntax/ast.js";
import { forEachChild } from "../syntax/visit.js";

/** Is told of a node and of those around it, outermost first. */
export type Reached = (node: ast.Node, around: readonly ast.Node[]) => void;

/** Closures and `async` blocks run later, if at all. */
export function isDeferred(node: ast.Node): node is ast.ClosureExpr | ast.BlockExpr {
  return node.kind === "closure" || (node.kind === "block-expr" && node.flavor !== "plain" && node.flavor !== "unsafe");
}

/** Visits, parents first, the nodes of a body that control can reach. Nested items are bodies of their own. */
export function walkReachable(root: ast.Node, owner: Def, reached: Reached): void {
  const around: ast.Node[] = [];
  const emptiness = new EmptinessJudge(owner, moduleOf(owner));

  /** Whether a call or a loop may give a value. One of unknown type is taken not to: that only costs reports. */
  function returns(expr: ast.Expr): boolean {
    const ty = typeOf(expr);
    return ty.kind !== "unknown" && emptiness.ofType(ty) !== true;
  }

  /** Returns whether control can come out at the end. */
  function visit(node: ast.Node | undefined): boolean {
    if (node === undefined || node.kind === "item-stmt") return true;
    reached(node, around);
    around.push(node);
    const continues = visitParts(node);
    around.pop();
    return continues;
  }

  function visitInOrder(node: ast.Node): boolean {
    let continues = true;
    forEachChild(node, (child) => {
      continues &&= visit(child);
    });
    return continues;
  }

  function anyContinues(branches: readonly (ast.Node | undefined)[]): boolean {
    return branches.map(visit).includes(true);
  }

  function visitParts(node: ast.Node): boolean {
    switch (node.kind) {
      case "if":
        return visit(node.condition) && anyContinues([node.consequent, node.alternate]);
      case "match":
        return visit(node.scrutinee) && anyContinues(node.arms);
      case "let":
        return visit(node.scrutinee) && visit(node.pat);
      case "let-stmt":
        return visit(node.pat) && visit(node.init) && anyContinues([node.orElse, undefined]);
      case "while":
        return visit(node.condition) && anyContinues([node.body, undefined]);
      case "for":
        return visit(node.iterable) && visit(node.pat) && anyContinues([node.body, undefined]);
      case "binary":
        return visit(node.left) && (visit(node.right) || node.operator === "&&" || node.operator === "||");
      case "assign":
        return visit(node.right) && visit(node.left);
      case "loop":
        visit(node.body);
        return returns(node);
      case "block-expr":
        return visit(node.block) || node.label !== undefined || isDeferred(node);
      case "closure":
        visitInOrder(node);
        return true;
      case "call":
      case "method-call":
        return visitInOrder(node) && returns(node);
      case "break":
      case "continue":
      case "return":
        visitInOrder(node);
        return false;
      case "macro":
      case "macro-stmt":
        return false;
      default:
        return visitInOrder(node);
    }
  }

  visit(root);
}
