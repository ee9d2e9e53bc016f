import { TestFileError } from "../support/errors.js";
import { didYouMean } from "../support/text.js";
import type { TestCase } from "./test-case.js";

export type Kind = "ERROR" | "WARN" | "NOTE" | "HELP" | "SUGGESTION" | "RAW";

/** One `//~` comment. */
export interface Annotation {
  /** The line on which it is written. */
  writtenAt: number;
  /** The line that it speaks of; null for `//~?`, a message with no line in this file. */
  line: number | null;
  kind: Kind;
  text: string;
}

export const MARKER = /\/\/(?:\[([\w\-,]+)\])?~(\?|\||[v^]*)/;

const KINDS = new Map<string, Kind>([
  ["ERROR", "ERROR"],
  ["WARN", "WARN"],
  ["WARNING", "WARN"],
  ["NOTE", "NOTE"],
  ["HELP", "HELP"],
  ["SUGGESTION", "SUGGESTION"],
  ["RAW", "RAW"],
  ["error", "ERROR"],
  ["warn", "WARN"],
  ["warning", "WARN"],
  ["note", "NOTE"],
  ["help", "HELP"],
]);

export function parseKind(word: string, line: number): Kind {
  const kind = KINDS.get(word);
  if (kind) return kind;
  const hint = didYouMean(word, KINDS.keys()) || "; expected ERROR, WARN, NOTE, HELP, SUGGESTION or RAW";
  throw new TestFileError(line, (word ? `unknown annotation kind \`${word}\`` : "the annotation has no kind") + hint);
}

/** The annotations that apply to a case, in file order. */
export function parseAnnotations(test: Pick<TestCase, "source" | "revision">): Annotation[] {
  const annotations: Annotation[] = [];
  if (!test.source.includes("~")) return annotations;
  test.source.split("\n").forEach((text, index) => {
    const marker = text.includes("~") ? MARKER.exec(text) : null;
    const writtenAt = index + 1;
    if (!marker || !applies(marker[1], test.revision, writtenAt)) return;
    const [, word = "", message = ""] =
      /^\s*([A-Za-z_]*):?(.*)$/s.exec(text.slice(marker.index + marker[0].length)) ?? [];
    const line = targetLine(marker[2], writtenAt, annotations.at(-1));
    annotations.push({ writtenAt, line, kind: parseKind(word, writtenAt), text: message.trim() });
  });
  return annotations;
}

function applies(list: string | undefined, revision: string | undefined, line: number): boolean {
  if (list === undefined) return true;
  if (revision !== undefined) return list.split(",").includes(revision);
  throw new TestFileError(line, `the annotation is for \`[${list}]\`, but the test declares no revisions`);
}

function targetLine(pointer: string, line: number, previous: Annotation | undefined): number | null {
  if (pointer === "?") return null;
  if (pointer === "|") {
    if (previous?.line) return previous.line;
    throw new TestFileError(line, "`//~|` must follow an annotation that points at a line");
  }
  if (pointer.includes("^") && pointer.includes("v")) {
    throw new TestFileError(line, `\`//~${pointer}\` points both up and down`);
  }
  const target = pointer.startsWith("v") ? line + pointer.length : line - pointer.length;
  if (target < 1) throw new TestFileError(line, `\`//~${pointer}\` points above the first line`);
  return target;
}
