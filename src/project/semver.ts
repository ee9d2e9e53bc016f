interface Version {
  /** Major, minor and patch, as far as they are given. */
  readonly numbers: readonly number[];
  readonly prerelease: string;
}

function parseVersion(text: string): Version {
  const [, core = "", prerelease = ""] = /^([^+-]*)(?:-([^+]*))?/.exec(text.trim()) ?? [];
  const numbers = core.split(".").filter((part) => /^\d+$/.test(part));
  return { numbers: numbers.map(Number), prerelease };
}

/** Compares only as many numbers as `bound` gives. */
function compare(version: Version, bound: Version): number {
  for (const [index, number] of bound.numbers.entries()) {
    const difference = (version.numbers[index] ?? 0) - number;
    if (difference !== 0) return difference;
  }
  if (version.prerelease === "" || bound.prerelease === "") {
    return Number(version.prerelease === "") - Number(bound.prerelease === "");
  }
  return version.prerelease.localeCompare(bound.prerelease, "en", { numeric: true });
}

export function compareVersions(a: string, b: string): number {
  return compare(parseVersion(a), parseVersion(b));
}

function meets(version: Version, comparator: string): boolean {
  const [, operator = "", text = ""] = /^\s*([<>]=?|[=~^])?(.*)$/.exec(comparator) ?? [];
  const bound = parseVersion(text);
  const order = compare(version, bound);
  const sharesFirst = (count: number): boolean =>
    bound.numbers.slice(0, count).every((number, index) => version.numbers[index] === number);
  switch (operator === "" && /[*xX]\s*$/.test(text) ? "=" : operator) {
    case "=":
      return order === 0;
    case ">":
      return order > 0;
    case ">=":
      return order >= 0;
    case "<":
      return order < 0;
    case "<=":
      return order <= 0;
    case "~":
      return order >= 0 && sharesFirst(2);
    default:
      return order >= 0 && sharesFirst(bound.numbers.findIndex((number) => number > 0) + 1 || 3);
  }
}

/** Whether a version meets a Cargo requirement such as `1.2`, `~0.3.1` or `>=2, <4`. */
export function satisfies(version: string, requirement: string): boolean {
  const parsed = parseVersion(version);
  if (parsed.prerelease !== "" && !requirement.includes("-")) return false;
  return requirement.split(",").every((comparator) => meets(parsed, comparator));
}
