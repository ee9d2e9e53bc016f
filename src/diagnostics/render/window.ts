import { type SourceFile, utf8Length } from "../../source/file.js";
import type { AnnotatedLine } from "./annotations.js";
import { characterWidth, displayWidth, visible } from "./width.js";

/** The columns of a snippet that fit the terminal. */
export interface Window {
  readonly left: number;
  readonly right: number;
  readonly width: number;
}

/** Room for `...` and a little context on each side of a span. */
const CONTEXT = 6;

interface Bounds {
  indent: number;
  spanLeft: number;
  spanRight: number;
  labelRight: number;
  longest: number;
}

function measure(file: SourceFile, lines: readonly AnnotatedLine[]): Bounds {
  const bounds = { indent: Infinity, spanLeft: Infinity, spanRight: 0, labelRight: 0, longest: 0 };
  for (const { number, annotations } of lines) {
    const text = file.lineText(number);
    const indent = text.length - text.trimStart().length;
    if (indent < text.length) bounds.indent = Math.min(bounds.indent, displayWidth(text.slice(0, indent)));
    bounds.longest = Math.max(bounds.longest, displayWidth(text));
    for (const { from, to, label, labelled } of annotations) {
      bounds.spanLeft = Math.min(bounds.spanLeft, from);
      bounds.spanRight = Math.max(bounds.spanRight, to);
      bounds.labelRight = Math.max(bounds.labelRight, to + (labelled ? utf8Length(label) + 1 : 0));
    }
  }
  return {
    indent: bounds.indent === Infinity ? 0 : Math.max(bounds.indent - CONTEXT, 0),
    spanLeft: Math.max(bounds.spanLeft - CONTEXT, 0),
    spanRight: bounds.spanRight + CONTEXT,
    labelRight: bounds.labelRight + CONTEXT,
    longest: bounds.longest,
  };
}

/** Gives up, in turn, deep indentation, the text around the spans, and the labels. */
export function chooseWindow(file: SourceFile, lines: readonly AnnotatedLine[], width: number): Window {
  const { indent, spanLeft, spanRight, labelRight, longest } = measure(file, lines);
  const from = (left: number): Window => ({ left: Math.max(left, 0), right: Math.max(left, 0) + width, width });
  const left = indent > 20 ? indent - 16 : 0;
  if (longest - left <= width) return { left, right: Math.max(longest, left), width };
  if (labelRight - indent <= width) return from(indent);
  if (labelRight - spanLeft <= width) return from(spanLeft - Math.floor((width - (labelRight - spanLeft)) / 2));
  if (spanRight - spanLeft <= width) return from(spanLeft - Math.floor((width - (spanRight - spanLeft)) / 5) * 2);
  return { left: spanLeft, right: spanRight, width };
}

/** What a window shows of a line. */
export interface Cut {
  readonly text: string;
  /** The display column of the line that lands on the first column of the output. */
  readonly left: number;
  readonly cutLeft: boolean;
  readonly cutRight: boolean;
}

/** How many characters from the start of a list cover `columns`, and their width. */
function cover(characters: readonly string[], columns: number): [count: number, width: number] {
  let [count, width] = [0, 0];
  while (count < characters.length && width < columns) width += characterWidth(characters[count++]);
  return [count, width];
}

/** The text to draw between the `...` that stand for the ends cut off. */
export function cutLine(source: string, window: Window): Cut {
  const text = visible(source);
  const length = displayWidth(text);
  const right = length - window.left <= window.width ? length : Math.min(length, window.right);
  if (window.left === 0 && right === length) return { text, left: 0, cutLeft: false, cutRight: false };
  const all = [...text];
  const [skipped, skippedWidth] = cover(all, Math.min(window.left, length));
  const room = right - Math.min(window.left, length);
  const [fitting, fittingWidth] = cover(all.slice(skipped), room);
  const shown = all.slice(skipped, skipped + fitting - (fittingWidth > room ? 1 : 0));
  const cutRight = skipped + shown.length < all.length;
  const cutLeft = window.left > 0;
  const [hidden, hiddenWidth] = cutLeft ? cover(shown, 3) : [0, 3];
  const kept = shown.slice(hidden);
  if (cutRight) kept.length -= cover(kept.toReversed(), 3)[0];
  const padding = " ".repeat(Math.max(hiddenWidth - 3, 0));
  return { text: padding + kept.join(""), left: skippedWidth, cutLeft, cutRight };
}
