import type { JsonDiagnostic, OutputLine } from "./json-diagnostics.js";

/** One diagnostic, as read back from rendered text. That is the only form in which a snapshot has it. */
export interface Rendered {
  /** The first line, such as "error[E0004]: non-exhaustive patterns: `None` not covered". */
  headline: string;
  /** "file:line:column", or nothing for a diagnostic about no place. */
  place: string;
  line: number | undefined;
  /** All of it, with its snippets and notes. */
  text: string;
}

export interface RenderedOutput {
  /** Whatever precedes the first diagnostic. */
  preamble: string;
  diagnostics: Rendered[];
  /** The diagnostics that the future-incompatibility report repeats. */
  repeated: Rendered[];
  /** The totals in "aborting due to 2 previous errors; 1 warning emitted". */
  totals: { error: number; warning: number };
}

const HEADLINE = /^(?:error|warning|note|help)(?:\[[^\]]+\])?: /;
const TOTALS = /^(?:error: aborting due to (\d+) previous errors?(?:; |$)|warning: )(?:(\d+) warnings? emitted)?$/;
const EXPLANATION = /^(?:Some errors have detailed explanations: |For more information about (?:this|an) error, )/;
const REPEAT = /^(?:Future incompatibility report: )?Future breakage diagnostic:$/;
const PLACE = /^.*\n(?:(?: {6,}.*)?\n)*? *--> (.*?(?::(\d+):\d+)?)$/m;

export function splitRendered(text: string): RenderedOutput {
  const preamble: string[] = [];
  const blocks = { first: [] as string[][], repeated: [] as string[][] };
  const totals = { error: 0, warning: 0 };
  let [section, current] = [blocks.first, preamble];
  for (const line of text.split("\n")) {
    const summary = TOTALS.exec(line);
    if (summary) [totals.error, totals.warning] = [Number(summary[1] ?? 0), Number(summary[2] ?? 0)];
    else if (REPEAT.test(line)) section = blocks.repeated;
    else if (startsDiagnostic(line, current, current === preamble)) {
      current = [line];
      section.push(current);
    } else if (!EXPLANATION.test(line)) current.push(line);
  }
  const [diagnostics, repeated] = [blocks.first.map(readBlock), blocks.repeated.map(readBlock)];
  return { preamble: preamble.join("\n").trimEnd(), diagnostics, repeated, totals };
}

/** Notes and warnings attached to a diagnostic look like headlines, but no blank line precedes them. */
function startsDiagnostic(line: string, above: readonly string[], isFirst: boolean): boolean {
  if (!HEADLINE.test(line)) return false;
  if (isFirst || above.at(-1) === "" || line.startsWith("error")) return true;
  // Other front ends may print neither snippets nor blank lines.
  return line.startsWith("warning") && !above.some((earlier) => /^\s*\|/.test(earlier));
}

function readBlock(lines: readonly string[]): Rendered {
  const text = lines.join("\n").trimEnd();
  const found = PLACE.exec(text);
  const [, place = "", line] = found?.index === 0 ? found : [];
  return { headline: lines[0], place, line: line === undefined ? undefined : Number(line), text };
}

export function levelOf(headline: string): string {
  return /^[a-z]*/.exec(headline)?.[0] ?? "";
}

/** Output from which headlines can be read even if the checker renders in a style of its own, or not at all. */
export function withStandardHeadlines(lines: readonly OutputLine[]): string {
  return lines.map(({ diagnostic, text }) => (diagnostic ? standardText(diagnostic, text) : text)).join("");
}

function standardText({ level, code, message, spans }: JsonDiagnostic, rendered: string): string {
  const primary = spans.find((span) => span.is_primary);
  if (level === "failure-note") return "";
  if (HEADLINE.test(rendered) && (!primary || rendered.includes("--> "))) return `${rendered}\n\n`;
  // rustc shows the code of an error, but not the name of a lint.
  const shownCode = code && /^E\d+$/.test(code.code) ? `[${code.code}]` : "";
  const place = primary ? ` --> ${primary.file_name}:${primary.line_start}:${primary.column_start}\n` : "";
  return `${level}${shownCode}: ${message.split("\n")[0]}\n${place}\n`;
}
