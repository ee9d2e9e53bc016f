import { subtract } from "../support/collections.js";
import { levelOf, type Rendered, type RenderedOutput } from "./rendered.js";

/** How closely a checker must agree: the whole text; level, message and place; or level, code and line. */
export const MATCH_LEVELS = ["exact", "headlines", "codes"] as const;
export type MatchLevel = (typeof MATCH_LEVELS)[number];

export interface Differences {
  missing: Rendered[];
  unexpected: Rendered[];
}

/** "error[E0004]", or "warning" where there is no code. */
export function levelAndCode(headline: string): string {
  return headline.slice(0, headline.indexOf(":"));
}

const KEYS: Record<MatchLevel, (diagnostic: Rendered) => string> = {
  exact: ({ text }) => text,
  headlines: ({ headline, place }) => `${headline.replace(/^(\w+)\[[^\]]*\]/, "$1")}\n${place}`,
  codes: ({ headline, line }) => `${levelAndCode(headline)}\n${line}`,
};

export function findDifferences(expected: RenderedOutput, actual: RenderedOutput, match: MatchLevel): Differences {
  const keyOf = keyFor(expected, actual, match);
  return {
    missing: subtract(expected.diagnostics, actual.diagnostics.map(keyOf), keyOf),
    unexpected: subtract(actual.diagnostics, expected.diagnostics.map(keyOf), keyOf),
  };
}

/** Whether two texts are the same once the differing diagnostics, and their effect on the totals, are set aside. */
export function agreeOtherwise(expected: RenderedOutput, actual: RenderedOutput, differences: Differences): boolean {
  const keyOf = keyFor(expected, actual, "exact");
  const differing = new Set([...differences.missing, ...differences.unexpected].map(KEYS.headlines));
  const remainder = (output: RenderedOutput, setAside: readonly Rendered[]): string => {
    const total = (level: "error" | "warning"): number =>
      output.totals[level] - setAside.filter(({ headline }) => levelOf(headline) === level).length;
    return JSON.stringify([
      output.preamble,
      subtract(output.diagnostics, setAside.map(keyOf), keyOf).map(keyOf),
      output.repeated.filter((diagnostic) => !differing.has(KEYS.headlines(diagnostic))).map(keyOf),
      [total("error"), total("warning")],
    ]);
  };
  return remainder(expected, differences.missing) === remainder(actual, differences.unexpected);
}

const LEVEL_NOTES = [
  /\nnote: the lint level is defined here(?:\n(?: +[-|:]|LL|\d|\.\.\.).*)*/g,
  /\n += note: (?:`#\[\w+\(.*(?:on by default|implied by .*)|`-[AWDF] .* implied by .*)/g,
  /\n += (?:note: requested on the command line with |help: to override `-).*/g,
  /(?:\n +\|)+$/g,
];

function withoutLevelNotes(text: string): string {
  return LEVEL_NOTES.reduce((rest, note) => rest.replace(note, ""), text);
}

/**
 * rustc says where a lint's level came from only the first time that it fires. When that first diagnostic is absent
 * from one side, the note rightly moves to the next, and must not make that one differ too.
 */
function keyFor(expected: RenderedOutput, actual: RenderedOutput, match: MatchLevel): (diagnostic: Rendered) => string {
  if (match !== "exact") return KEYS[match];
  const { missing, unexpected } = findDifferences(expected, actual, "headlines");
  const noteMoves = [...missing, ...unexpected].some(({ text }) => withoutLevelNotes(text) !== text);
  return noteMoves ? ({ text }) => withoutLevelNotes(text) : KEYS.exact;
}
