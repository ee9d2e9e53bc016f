import { utf8Length } from "../../source/file.js";
import type { Page } from "./page.js";
import type { Change, Mark, Patch, PatchedLine } from "./patch.js";
import type { Row } from "./row.js";
import type { Style } from "./style.js";
import { displayWidth, visible } from "./width.js";

/** More unchanged lines than this in a row are elided. */
const MAX_UNCHANGED = 3;

/** Whether a change takes away text that a reader would look for. */
function removesText({ file }: Patch, { from, to, text }: Change): boolean {
  const old = file.slice(from, to).trim();
  if (old === "") return false;
  const added = text.trim();
  let prefix = 0;
  while (prefix < old.length && old[prefix] === added[prefix]) prefix++;
  return !added.slice(prefix).endsWith(old.slice(prefix));
}

/** Draws a patch in the form that suits it: a diff, an underlined line, or a run of marked lines. */
export function drawPatch(page: Page, patch: Patch): void {
  const { changes, lines } = patch;
  const isWholeText =
    changes.length === 1 &&
    changes[0].text.trim() ===
      lines
        .map(({ text }) => text)
        .join("\n")
        .trim();
  if (lines.length <= 1 && changes.some((change) => removesText(patch, change))) drawDiff(page, patch);
  else if (isWholeText && changes[0].text.endsWith("\n")) drawAddedLines(page, patch);
  else if (lines.length === 1 && !isWholeText) drawUnderlined(page, patch);
  else drawMarkedLines(page, patch);
}

function drawText(page: Page, row: Row, text: string, marks: readonly Mark[], style: Style): void {
  row.put(page.textColumn, visible(text), "plain");
  const cell = (offset: number): number => page.textColumn + [...visible(text.slice(0, Math.max(offset, 0)))].length;
  if (page.options.coloured) for (const [from, to] of marks) row.restyle(cell(from), cell(to), style);
}

function drawAdded(page: Page, number: number, line: PatchedLine): void {
  drawText(page, page.numbered(number, "+ ", "addition"), line.text, line.marks, "addition");
}

function drawDiff(page: Page, { file, firstLine, changes, lines }: Patch): void {
  const lastLine = file.lineOf(changes[changes.length - 1].to);
  for (let number = firstLine; number <= lastLine; number++) {
    const text = file.lineText(number);
    // Whole lines were removed, and this one only moved up.
    if (number === lastLine && text === lines[0]?.text) break;
    const start = file.lineStart(number);
    const removed = changes.map(({ from, to }): Mark => [from - start, to - start]);
    drawText(page, page.numbered(number, "- ", "removal"), text, removed, "removal");
    if (number === lastLine && lines.length > 0 && lines[0].text.trim() !== "") drawAdded(page, firstLine, lines[0]);
  }
  page.bar();
}

function drawAddedLines(page: Page, { file, firstLine, changes, lines }: Patch): void {
  lines.forEach((line, index) => {
    drawAdded(page, firstLine + index, line);
  });
  // An attribute makes no sense without the item below it.
  if (/^#\[.*\]\n$/s.test(changes[0].text)) {
    drawText(
      page,
      page.numbered(firstLine + lines.length, "| "),
      file.lineText(file.lineOf(changes[0].to)),
      [],
      "plain",
    );
  }
  page.bar();
}

function drawUnderlined(page: Page, { file, firstLine, changes, lines: [{ text, marks }] }: Patch): void {
  drawText(page, page.numbered(firstLine, "| "), text, marks, "addition");
  const row = page.bar();
  changes.forEach((change, index) => {
    const shown = change.text.trim() === "" ? change.text : change.text.trim();
    const offset = (marks[index]?.[0] ?? text.length) + change.text.indexOf(shown);
    const mark = file.slice(change.from, change.to).trim() === "" ? "+" : "~";
    row.put(page.textColumn + displayWidth(text.slice(0, offset)), mark.repeat(displayWidth(shown)), "addition");
  });
}

/** A line is new, changed, or only moved down by an insertion above it. */
function signOf({ text, marks }: PatchedLine): string {
  if (marks.length > 1 || marks[0][0] > 0) return "~ ";
  // rustc compares a count of columns with a count of bytes, so a line with a tab or an accent is never new.
  if ([...visible(text.slice(0, marks[0][1]))].length === utf8Length(text)) return "+ ";
  return marks[0][1] === 0 ? "|" : "~ ";
}

function drawMarkedLines(page: Page, { firstLine, lines }: Patch): void {
  const drawUnchanged = (index: number): void =>
    drawText(page, page.numbered(firstLine + index), lines[index].text, [], "plain");
  let next = 0;
  lines.forEach(({ text, marks }, index) => {
    if (marks.length === 0) return;
    if (index - next > MAX_UNCHANGED) {
      drawUnchanged(next);
      page.row().put(0, "...", "gutter");
      next = index - 1;
    }
    while (next < index) drawUnchanged(next++);
    const sign = lines.length === 1 ? "|" : signOf(lines[index]);
    const row = sign === "|" ? page.numbered(firstLine + index) : page.numbered(firstLine + index, sign, "addition");
    drawText(page, row, text, marks, "addition");
    next = index + 1;
  });
  page.bar();
}
