import type { Scanner } from "./scanner.js";

/** What one item of a class stands for: a character, or a JavaScript expression that matches one character. */
export type Item = { character: string } | { set: string };

export const ANY = "[^]";
export const WORD = "[\\p{Alphabetic}\\p{M}\\p{Nd}\\p{Pc}\\p{Join_Control}]";

const PERL: Record<string, string> = { d: "\\p{Nd}", s: "\\p{White_Space}", w: WORD };
const CONTROLS: Record<string, string> = { a: "\x07", f: "\f", n: "\n", r: "\r", t: "\t", v: "\v" };
const POSIX: Record<string, string> = {
  alnum: "0-9A-Za-z",
  alpha: "A-Za-z",
  ascii: "\\x00-\\x7f",
  blank: "\\t ",
  cntrl: "\\x00-\\x1f\\x7f",
  digit: "0-9",
  graph: "!-~",
  lower: "a-z",
  print: " -~",
  punct: "!-\\/:-@\\[-`{-~",
  space: "\\t-\\r ",
  upper: "A-Z",
  word: "0-9A-Za-z_",
  xdigit: "0-9A-Fa-f",
};

export function literal(character: string): string {
  return /\w/.test(character) ? character : `\\u{${character.codePointAt(0)?.toString(16)}}`;
}

function complement(set: string): string {
  return `(?:(?!${set})${ANY})`;
}

/** Reads what follows a backslash, other than an assertion. */
export function readEscape(scanner: Scanner): Item {
  const hex = scanner.match(/^(?:[xuU]\{([\da-fA-F]+)\}|x([\da-fA-F]{2})|u([\da-fA-F]{4})|U([\da-fA-F]{8}))/);
  if (hex) return { character: String.fromCodePoint(Number.parseInt(hex.slice(1).join(""), 16)) };
  const property = scanner.match(/^([pP])(?:\{([^}]*)\}|(\w))/);
  if (property) return { set: `\\${property[1]}{${propertyName(property[2] ?? property[3])}}` };
  const character = scanner.next();
  const perl = PERL[character.toLowerCase()];
  if (perl) return { set: character === character.toLowerCase() ? perl : complement(perl) };
  if (character in CONTROLS) return { character: CONTROLS[character] };
  if (/\d/.test(character)) throw new Error("Rust's regexes have no back-references");
  if (/[A-Za-z]/.test(character)) throw new Error(`\`\\${character}\` is not an escape`);
  return { character };
}

/** Rust takes a script by its bare name, in any case; JavaScript wants `Script=Name`. */
function propertyName(written: string): string {
  const name = written.replace(":", "=");
  const capitalised = name.charAt(0).toUpperCase() + name.slice(1);
  for (const candidate of [name, capitalised, `Script=${capitalised}`]) {
    try {
      new RegExp(`\\p{${candidate}}`, "u");
      return candidate;
    } catch {
      // Not this spelling.
    }
  }
  throw new Error(`\`${written}\` is not a Unicode property`);
}

/** Reads a class after its `[`. Nesting and set operations, which JavaScript lacks, become look-aheads. */
export function readClass(scanner: Scanner, flags: ReadonlySet<string>): string {
  const negated = scanner.eat("^");
  let set = readUnion(scanner, flags, true);
  while (!scanner.eat("]")) {
    const operator = scanner.next() + scanner.next();
    const other = readUnion(scanner, flags, false);
    if (operator === "&&") set = `(?:(?=${other})${set})`;
    else if (operator === "--") set = `(?:(?!${other})${set})`;
    else set = `(?:(?!${other})${set}|(?!${set})${other})`;
  }
  if (!negated) return set;
  return set.startsWith("[") ? `[^${set.slice(1)}` : complement(set);
}

function readUnion(scanner: Scanner, flags: ReadonlySet<string>, isFirst: boolean): string {
  let ranges = isFirst && scanner.eat("]") ? literal("]") : "";
  const sets: string[] = [];
  const atOperator = (): boolean => ["&&", "--", "~~"].some((operator) => scanner.sees(operator));
  while (!scanner.sees("]") && !(atOperator() && (ranges !== "" || sets.length > 0))) {
    if (scanner.done) throw new Error("a `[` is not closed");
    if (flags.has("x") && scanner.match(/^\s+/)) continue;
    const item = readItem(scanner, flags);
    if ("set" in item) sets.push(item.set);
    else ranges += readRange(scanner, item.character, flags);
  }
  // Inside a look-ahead, alternatives that overlap cannot cause backtracking.
  return sets.length === 0 ? `[${ranges}]` : `(?:(?=${[`[${ranges}]`, ...sets].join("|")})${ANY})`;
}

function readItem(scanner: Scanner, flags: ReadonlySet<string>): Item {
  const posix = scanner.match(/^\[:(\^?)([a-z]+):\]/);
  if (posix) {
    if (!Object.hasOwn(POSIX, posix[2])) throw new Error(`\`${posix[0]}\` is not a class`);
    return { set: `[${posix[1]}${POSIX[posix[2]]}]` };
  }
  if (scanner.eat("[")) return { set: readClass(scanner, flags) };
  return scanner.eat("\\") ? readEscape(scanner) : { character: scanner.next() };
}

function readRange(scanner: Scanner, low: string, flags: ReadonlySet<string>): string {
  const high = scanner.match(/^-(?![\]-])/) ? readItem(scanner, flags) : { character: low };
  if ("set" in high) throw new Error("a range must end in a character");
  return characterRange(low, high.character, flags);
}

/** A range for use inside `[]`. Node 20 cannot ignore case in part of a regex, so the other case is spelled out. */
export function characterRange(low: string, high: string, flags: ReadonlySet<string>): string {
  const [first = 0, last = 0] = [low.codePointAt(0), high.codePointAt(0)];
  if (first > last) throw new Error(`the range \`${low}-${high}\` is backwards`);
  let range = first === last ? literal(low) : `${literal(low)}-${literal(high)}`;
  for (let point = first; flags.has("i") && point <= last; point++) {
    const character = String.fromCodePoint(point);
    for (const other of [character.toLowerCase(), character.toUpperCase()]) {
      if (other !== character && other.length === character.length) range += literal(other);
    }
  }
  return range;
}
