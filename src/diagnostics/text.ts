/** The ending that a count gives a noun. */
export function plural(count: number): string {
  return count === 1 ? "" : "s";
}

/** `a`, `a and b`, `a, b and c`. */
export function listNames(names: readonly string[], conjunction = "and", serialComma = false): string {
  const comma = serialComma && names.length > 2 ? "," : "";
  return names.length <= 1 ? names.join("") : `${names.slice(0, -1).join(", ")}${comma} ${conjunction} ${names.at(-1)}`;
}

/** The number of insertions, deletions, replacements and swaps between two names, if it is at most `limit`. */
export function editDistance(first: string, second: string, limit: number): number | undefined {
  const [a, b] = [[...first], [...second]];
  if (Math.abs(a.length - b.length) > limit) return undefined;
  let older: number[] = [];
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let i = 1; i <= a.length; i++) {
    const row = [i];
    for (let j = 1; j <= b.length; j++) {
      row[j] = Math.min(previous[j] + 1, row[j - 1] + 1, previous[j - 1] + (a[i - 1] === b[j - 1] ? 0 : 1));
      if (i > 1 && j > 1 && a[i - 1] === b[j - 2] && a[i - 2] === b[j - 1]) row[j] = Math.min(row[j], older[j - 2] + 1);
    }
    [older, previous] = [previous, row];
  }
  return previous[b.length] <= limit ? previous[b.length] : undefined;
}

function sortedWords(name: string): string {
  return name.split("_").sort().join("_");
}

/** The name that rustc offers for a misspelling: the same but for case, else the nearest, else the same words. */
export function findBestMatch(candidates: readonly string[], name: string, limit?: number): string | undefined {
  const upper = name.toUpperCase();
  let best = candidates.find((candidate) => candidate.toUpperCase() === upper);
  if (best !== undefined) return best;
  let reach = limit ?? Math.floor(Math.max([...name].length, 3) / 3);
  for (const candidate of candidates) {
    const distance = editDistance(name, candidate, reach);
    if (distance === undefined) continue;
    best = candidate;
    reach = distance - 1;
  }
  const words = sortedWords(name);
  return best ?? candidates.findLast((candidate) => sortedWords(candidate) === words);
}
