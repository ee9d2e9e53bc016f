import { TestFileError } from "../support/errors.js";
import type { Directive } from "./directives.js";

const OLDEST = "2015";

export function isEdition(text: string): boolean {
  return /^(\d{4}|future)$/.test(text);
}

/** The edition that `//@ edition:` selects. Editions compare as text, which puts `future` after every year. */
export function chooseEdition({ value, line }: Directive, fallback: string = OLDEST): string {
  const [low, high, ...extra] = value.split("..").map((part) => part.trim());
  if (!isEdition(low) || (high && !isEdition(high)) || extra.length > 0) {
    const forms = "a year such as `2021`, `future`, `2018..` or `2015..2021`";
    throw new TestFileError(line, `\`${value.trim()}\` is not an edition; write ${forms}`);
  }
  if (high === undefined) return low;
  if (high && high <= low) throw new TestFileError(line, `the range \`${value.trim()}\` is empty: its end is excluded`);
  return fallback >= low && (high === "" || fallback < high) ? fallback : low;
}
