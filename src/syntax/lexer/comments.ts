import * as errors from "../errors/lexer.js";
import { BANG, SLASH, STAR } from "./characters.js";
import type { Scanner } from "./scanner.js";

/** Whether the comment at an offset is `///`, `//!`, `/**` or `/*!`, and not a rule of slashes or stars. */
export function startsDocComment(text: string, at: number): boolean {
  const style = text.charCodeAt(at + 1);
  const third = text.charCodeAt(at + 2);
  const fourth = text.charCodeAt(at + 3);
  return third === BANG || (third === style && fourth !== style && fourth !== SLASH);
}

export function skipComment(s: Scanner): void {
  if (s.code(s.at + 1) === STAR) {
    skipBlockComment(s);
    return;
  }
  const end = s.text.indexOf("\n", s.at);
  s.at = end < 0 ? s.text.length : end;
}

function skipBlockComment(s: Scanner): void {
  const start = s.at;
  const openers: number[] = [];
  let lastNested: [number, number] | undefined;
  while (s.at < s.text.length) {
    if (s.code(s.at) === SLASH && s.code(s.at + 1) === STAR) {
      openers.push(s.at);
      s.at += 2;
    } else if (s.code(s.at) === STAR && s.code(s.at + 1) === SLASH) {
      lastNested = [openers.pop() ?? start, s.at];
      s.at += 2;
      if (openers.length === 0) return;
    } else s.at++;
  }
  const [open, close] = (lastNested ?? []).map((at) => s.span(at, at + 2));
  const nested = lastNested && { outer: s.span(start, start + 2), open, close };
  s.fatal(errors.unterminatedComment(s.span(start), startsDocComment(s.text, start), nested));
}

/** Skips a shebang line, unless its `#!` starts an inner attribute, and then any `---` front matter. */
export function skipPreamble(s: Scanner): void {
  if (s.text.startsWith("#!") && !/^#!(?:\s|\/\/(?![/!]).*\n|\/\*(?![*!])[\s\S]*?\*\/)*\[/.test(s.text)) {
    const end = s.text.indexOf("\n");
    s.at = end < 0 ? s.text.length : end;
  }
  const frontMatter = /\s*^(-{3,}).*\n[\s\S]*?^\1[ \t]*$/my;
  frontMatter.lastIndex = s.at;
  if (frontMatter.test(s.text)) s.at = frontMatter.lastIndex;
}
