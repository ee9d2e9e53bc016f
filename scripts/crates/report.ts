import type { Trial } from "./recall.js";
import type { Survey } from "./survey.js";

export interface Report {
  readonly lines: readonly string[];
  /** False after a crash or a false alarm. */
  readonly sound: boolean;
}

function share(part: number, whole: number): string {
  return `${part} of ${whole} (${whole === 0 ? "-" : ((100 * part) / whole).toFixed(1)}%)`;
}

function sum(numbers: readonly number[]): number {
  return numbers.reduce((total, number) => total + number, 0);
}

function section(title: string, entries: readonly string[], limit: number): string[] {
  return entries.length === 0 ? [] : ["", `${title}:`, ...entries.slice(0, limit).map((entry) => `  ${entry}`)];
}

/** Each cause with its count and one place, commonest first. Causes that differ only in a name count as one. */
function causes(surveys: readonly Survey[]): string[] {
  const places = new Map<string, string[]>();
  for (const { name, skippedMatches } of surveys) {
    for (const { cause, file, line } of skippedMatches) {
      const key = cause.replace(/`[^`]*`/g, "`…`");
      places.set(key, [...(places.get(key) ?? []), `${name}/${file}:${line}`]);
    }
  }
  const ranked = [...places].sort(([, a], [, b]) => b.length - a.length);
  return ranked.map(([cause, where]) => `${String(where.length).padStart(5)} ${cause} (${where[0]})`);
}

function row({ name, checkedMatches, skippedMatches, milliseconds }: Survey): string {
  const matches = share(checkedMatches, checkedMatches + skippedMatches.length);
  return `${name.padEnd(32)}${matches.padStart(24)}${Math.round(milliseconds).toString().padStart(8)} ms`;
}

export function reportSurveys(surveys: readonly Survey[], limit: number): Report {
  const crashes = surveys.flatMap(({ name, crash }) => (crash === undefined ? [] : `${name}: ${crash.slice(0, 600)}`));
  const alarms = surveys.flatMap(({ name, falseAlarms }) => falseAlarms.map((headline) => `${name}/${headline}`));
  const checked = sum(surveys.map(({ checkedMatches }) => checkedMatches));
  const skipped = sum(surveys.map(({ skippedMatches }) => skippedMatches.length));
  const totals = `${surveys.length} crates, ${crashes.length} crashes, ${alarms.length} false alarms`;
  const lines = [
    ...surveys.map(row),
    ...section("Crashes", crashes, limit),
    ...section("False alarms", alarms, limit),
    ...section("Why matches were skipped", causes(surveys), limit),
    "",
    `${totals}; matches fully checked: ${share(checked, checked + skipped)}`,
  ];
  return { lines, sound: crashes.length + alarms.length === 0 };
}

function onlyIn(headlines: readonly string[], others: readonly string[], place: string): string[] {
  return headlines.filter((headline) => !others.includes(headline)).map((headline) => `without ${place}: ${headline}`);
}

export function reportTrials(trials: readonly Trial[], limit: number): Report {
  const rejected = trials.filter(({ expected }) => expected.length > 0);
  const misses = rejected.map(({ place, expected, reported }) => onlyIn(expected, reported, place));
  const invented = trials.flatMap(({ place, expected, reported }) => onlyIn(reported, expected, place));
  const found = share(misses.filter((missed) => missed.length === 0).length, rejected.length);
  const lines = [
    ...section("Missed", misses.flat(), limit),
    ...section("Reported, but not by rustc", invented, limit),
    "",
    `${trials.length} arms deleted; rustc's E0004 found: ${found}; reported but not by rustc: ${invented.length}`,
  ];
  return { lines, sound: invented.length === 0 };
}
