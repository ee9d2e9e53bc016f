import { UsageError } from "./errors.js";

/** Splits a command line at spaces, honouring quotes. A backslash escapes only a space, so Windows paths survive. */
export function splitCommandLine(line: string): string[] {
  const piece = /"([^"]*)"|'([^']*)'|\\( )|([^\s"'])/g;
  const word = new RegExp(`(?:${piece.source})+`, "g");
  if (line.replace(word, "").trim() !== "") throw new UsageError(`the command \`${line}\` has an unclosed quote`);
  return (line.match(word) ?? []).map((text) => text.replace(piece, "$1$2$3$4"));
}

/** Joins words into a line that the platform's shell splits back into the same words, expanding nothing. */
export function joinCommandLine(words: readonly string[], platform: string = process.platform): string {
  const quote = (word: string): string =>
    // On Windows the shell is taken to be PowerShell: cmd has no quoting that keeps every character literal.
    `'${word.replaceAll("'", platform === "win32" ? "''" : "'\\''")}'`;
  return words.map((word) => (/^[\w./:=+-]+$/.test(word) ? word : quote(word))).join(" ");
}
