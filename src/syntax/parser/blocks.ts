import type { Span } from "../../source/span.js";
import { type Attributes, type Block, NO_ATTRIBUTES, type Stmt } from "../ast.js";
import { blockOf, compact, errorExpr, exprStmt } from "../build.js";
import { innerAttributeInBlock } from "../errors/attributes.js";
import { expectedBlock, mayHoldFields, recoverFieldsAsBlock, recoverStatement } from "../recovery/blocks.js";
import { skipBlockLabel } from "../recovery/loops.js";
import { fragmentOf } from "../token.js";
import { parseInnerAttributes } from "./attributes.js";
import type { Parser } from "./parser.js";
import { parseInsideFragment } from "./sequences.js";
import { parseFullStmt } from "./statements.js";

export interface AttributedBlock {
  readonly block: Block;
  readonly attrs: Attributes;
}

/** A block that may have no inner attributes. */
export function parseBlock(p: Parser): Block {
  const { block, attrs } = parseBlockWithAttributes(p, NO_ATTRIBUTES);
  if (attrs.length > 0) p.emit(innerAttributeInBlock(attrs[attrs.length - 1]));
  return block;
}

/** `loopStart` is where a label that was put on the block belongs. */
export function parseBlockWithAttributes(p: Parser, outer: Attributes, loopStart?: Span): AttributedBlock {
  if (fragmentOf(p.token) === "block") return parseInsideFragment(p, () => parseBlockWithAttributes(p, outer));
  skipBlockLabel(p, loopStart);
  const start = p.token.span;
  if (!p.eat("{")) p.fail(expectedBlock(p));
  const attrs = parseInnerAttributes(p, outer);
  const stmts: Stmt[] = [];
  p.descend();
  const { depth, frame, landmarks } = p;
  while (!p.eat("}") && !p.at("eof")) {
    try {
      const stmt = parseFullStmt(p);
      if (stmt) stmts.push(stmt);
      if (stmt?.kind === "item-stmt") p.landmarks++;
    } catch (thrown) {
      const problem = p.caught(thrown, depth);
      if (frame && mayHoldFields(frame.group)) {
        p.depth--;
        return { block: recoverFieldsAsBlock(p, problem, frame), attrs };
      }
      recoverStatement(p, problem);
      stmts.push(exprStmt(errorExpr(p.token.span)));
    }
  }
  p.depth--;
  return { block: blockOf(p.since(start), compact(stmts), p.landmarks === landmarks), attrs };
}
