import type { Mark, Parser } from "../parser/parser.js";
import { CLOSERS, type Delimiter } from "../token.js";

/** Skips to just after the closer of the innermost such group that the parser is inside. */
export function skipToCloser(p: Parser, delimiter: Delimiter): void {
  for (let depth = 0; !p.at("eof"); p.bump()) {
    if (p.at(delimiter)) depth++;
    else if (p.at(CLOSERS[delimiter]) && depth-- === 0) break;
  }
  p.bumpIf(!p.at("eof"));
}

/** Skips to the `}` of the block that the parser is in, or to a `,` or past a `;` directly inside it. */
export function skipStatement(p: Parser, stop?: "comma" | "semicolon"): void {
  let braces = 0;
  let brackets = 0;
  for (; !p.at("eof"); p.bump()) {
    if (p.at("{")) braces++;
    else if (p.at("[")) brackets++;
    else if (p.at("]")) brackets = Math.max(0, brackets - 1);
    else if (p.at("}") && braces-- === 0) return;
    else if (braces > 0 || brackets > 0) continue;
    else if (stop === "comma" ? p.at(",") : p.bumpIf(stop === "semicolon" && p.at(";"))) return;
  }
}

/** Skips whole trees up to one of the marks, or to the end of the group. */
export function skipToAny(p: Parser, marks: readonly Mark[]): void {
  while (p.treeAhead(0) !== undefined && !marks.some((mark) => p.check(mark))) p.bumpTree();
}
