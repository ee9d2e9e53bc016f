/** Checks that each `break` and `continue` of a body has somewhere to go. It needs no types. */
import { labelTarget, resOf } from "../resolve/res.js";
import { compareSpans, contextOf, type Span } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { soleIdent } from "../syntax/ast.js";
import { forEachChild } from "../syntax/visit.js";
import { keywordOf } from "../types/print.js";
import type { InferContext } from "./context.js";
import * as errors from "./errors/jumps.js";

type Loop = ast.LoopExpr | ast.WhileExpr | ast.ForExpr;

/** What a jump is directly inside. A `block` is one that could be given a label, outside any loop. */
type Frame =
  | { readonly kind: "function" | "constant" | "labelled" | "condition" | "loop" }
  | { readonly kind: "closure"; readonly what: string; readonly head: Span }
  | { readonly kind: "block"; readonly block: ast.Block; readonly breaks: errors.Jump[] };

const FUNCTION: Frame = { kind: "function" };
const CONSTANT: Frame = { kind: "constant" };
/** The value of a `const` or `static` item, in which rustc offers no label. */
const ITEM: Frame = { kind: "constant" };
const LABELLED: Frame = { kind: "labelled" };
const CONDITION: Frame = { kind: "condition" };
const LOOP: Frame = { kind: "loop" };

/** `break name` in `'name: while`, where the resolver has already said what was meant. */
function isMistypedLabel(value: ast.Expr, loop: Loop): boolean {
  return (
    value.kind === "path" &&
    resOf(value.path).kind === "error" &&
    loop.label?.name === `'${soleIdent(value.path)?.name}`
  );
}

class JumpChecker {
  private frame = FUNCTION;
  private loop: Loop | undefined = undefined;
  readonly blocks: (Frame & { kind: "block" })[] = [];

  constructor(private readonly cx: InferContext) {}

  readonly visit = (node: ast.Node): void => {
    switch (node.kind) {
      case "item-stmt":
      case "array-type":
      case "path":
      case "path-type":
        break;
      case "repeat":
        this.visit(node.element);
        break;
      case "loop":
      case "while":
      case "for":
        this.visitLoop(node);
        break;
      case "closure":
        this.inside(
          { kind: "closure", what: node.async ? "`async` closure" : "closure", head: node.headSpan },
          undefined,
          node.body,
        );
        break;
      case "block-expr":
        this.visitBlock(node);
        break;
      case "if":
        this.visit(node.condition);
        this.visit(node.consequent);
        if (node.alternate) this.visit(node.alternate.kind === "block-expr" ? node.alternate.block : node.alternate);
        break;
      case "break":
      case "continue":
        forEachChild(node, this.visit);
        this.check(node);
        break;
      default:
        forEachChild(node, this.visit);
    }
  };

  inside(frame: Frame, loop: Loop | undefined, node: ast.Node): void {
    const [outerFrame, outerLoop] = [this.frame, this.loop];
    this.frame = frame;
    this.loop = loop;
    this.visit(node);
    this.frame = outerFrame;
    this.loop = outerLoop;
  }

  private visitLoop(loop: Loop): void {
    if (loop.kind === "for") this.visit(loop.iterable);
    if (loop.kind === "while") this.inside(CONDITION, undefined, loop.condition);
    this.inside(LOOP, loop, loop.body);
  }

  private visitBlock(expr: ast.BlockExpr): void {
    const { flavor, block } = expr;
    const outsideLoops = this.frame === FUNCTION || this.frame === CONSTANT || this.frame.kind === "block";
    if (flavor === "async" || flavor === "gen")
      this.inside({ kind: "closure", what: `\`${flavor}\` block`, head: keywordOf(expr) }, undefined, block);
    else if (flavor === "const") this.inside(CONSTANT, undefined, block);
    else if (expr.label) this.inside(LABELLED, this.loop, block);
    else if (flavor === "plain" && outsideLoops) {
      const frame = { kind: "block" as const, block, breaks: [] };
      this.blocks.push(frame);
      this.inside(frame, undefined, block);
    } else this.visit(block);
  }

  private check(jump: errors.Jump): void {
    const { frame, cx } = this;
    const target = jump.label ? labelTarget(jump) : this.loop;
    if (!jump.label && frame === LABELLED) cx.session.emit(errors.unlabelledInBlock(jump));
    else if (!jump.label && frame === CONDITION) cx.emit(errors.unlabelledInCondition(jump));
    else if (jump.kind === "continue" && target?.kind === "block-expr") cx.emit(errors.continueToBlock(jump, target));
    else if (jump.kind === "break" && jump.value && (target?.kind === "while" || target?.kind === "for")) {
      if (!isMistypedLabel(jump.value, target)) cx.emit(errors.breakWithValue(jump, jump.value, target));
    } else if (frame.kind === "closure") cx.emit(errors.insideClosure(jump, frame.what, frame.head));
    else if (frame.kind === "block" && jump.kind === "break" && contextOf(frame.block.span) === contextOf(jump.span))
      frame.breaks.push(jump);
    else if (frame.kind === "function" || frame.kind === "constant" || frame.kind === "block")
      cx.emit(errors.outsideLoop([jump], undefined));
  }
}

export function checkJumps(cx: InferContext, body: ast.Block | ast.Expr): void {
  const { owner } = cx;
  if (body.kind === "block" && !owner.crate.jumpers.has(owner)) return;
  const checker = new JumpChecker(cx);
  const isItem = (owner.kind === "const" || owner.kind === "static") && owner.node.value === body;
  checker.inside(body.kind === "block" ? FUNCTION : isItem ? ITEM : CONSTANT, undefined, body);
  const blocks = checker.blocks
    .filter(({ breaks }) => breaks.length > 0)
    .sort((a, b) => compareSpans(a.block.span, b.block.span));
  for (const { block, breaks } of blocks) cx.emit(errors.outsideLoop(breaks, block));
}
