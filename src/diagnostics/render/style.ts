import type { Level } from "../diagnostic.js";

/** A level's own colour, or one of the fixed styles. */
export type Style = Level | "plain" | "gutter" | "bold" | "addition" | "removal";

const ANSI: Record<Style, string> = {
  plain: "",
  bold: "\x1b[1m",
  gutter: "\x1b[1m\x1b[94m",
  error: "\x1b[1m\x1b[91m",
  warning: "\x1b[1m\x1b[33m",
  note: "\x1b[1m\x1b[92m",
  help: "\x1b[1m\x1b[96m",
  "failure-note": "\x1b[1m",
  addition: "\x1b[92m",
  removal: "\x1b[91m",
};

export function paint(text: string, style: Style): string {
  return style === "plain" || text === "" ? text : `${ANSI[style]}${text}\x1b[0m`;
}
