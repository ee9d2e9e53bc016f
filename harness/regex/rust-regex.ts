import { ANY, characterRange, type Item, literal, readClass, readEscape, WORD } from "./classes.js";
import { Scanner } from "./scanner.js";

/** A `normalize-*` rule. */
export interface Rewrite {
  regex: RegExp;
  replacement: string;
}

const WORD_START = `(?<!${WORD})(?=${WORD})`;
const WORD_END = `(?<=${WORD})(?!${WORD})`;
const ASSERTIONS: [string, string][] = [
  ["\\A", "^"],
  ["\\z", "$"],
  ["\\b{start}", WORD_START],
  ["\\b{end}", WORD_END],
  ["\\<", WORD_START],
  ["\\>", WORD_END],
  ["\\b", `${WORD_START}|${WORD_END}`],
  ["\\B", `(?!${WORD_START}|${WORD_END})`],
];

/** Translates a regex in the dialect of Rust's `regex` crate. It throws on what that crate rejects. */
export function compileRustRegex(source: string): RegExp {
  const scanner = new Scanner(source);
  const translated = readAlternatives(scanner, new Set());
  if (!scanner.done) throw new Error("a `)` has no `(`");
  return new RegExp(translated, "gu");
}

/** Reads up to the end of the enclosing group. `(?i)` and its like change `flags` for the rest of that group. */
function readAlternatives(scanner: Scanner, flags: Set<string>): string {
  let result = "";
  for (skipBlanks(scanner, flags); !scanner.done && !scanner.sees(")"); skipBlanks(scanner, flags)) {
    const switches = scanner.match(/^\(\?([imsxuUR-]+)\)/);
    if (switches) setFlags(flags, switches[1]);
    else if (scanner.eat("|")) result += "|";
    else result += readRepetitions(scanner, readAtom(scanner, flags), flags);
  }
  return result;
}

function skipBlanks(scanner: Scanner, flags: ReadonlySet<string>): void {
  if (flags.has("x")) scanner.match(/^(?:\s|#.*)+/);
}

function setFlags(flags: Set<string>, switches: string): Set<string> {
  const [on, off = ""] = switches.split("-");
  for (const flag of on) flags.add(flag);
  for (const flag of off) flags.delete(flag);
  return flags;
}

function readAtom(scanner: Scanner, flags: ReadonlySet<string>): string {
  if (scanner.eat("(")) return readGroup(scanner, flags);
  if (scanner.eat("[")) return readClass(scanner, flags);
  if (scanner.eat(".")) return flags.has("s") ? ANY : "[^\\n]";
  if (scanner.eat("^")) return flags.has("m") ? "(?<![^\\n])" : "^";
  if (scanner.eat("$")) return flags.has("m") ? "(?![^\\n])" : "$";
  const assertion = ASSERTIONS.find(([written]) => scanner.eat(written));
  if (assertion) return `(?:${assertion[1]})`;
  const operator = scanner.match(/^[*+?{]/);
  if (operator)
    throw new Error(`\`${operator[0]}\` is not a valid repetition here; write \`\\${operator[0]}\` for the character`);
  const item: Item = scanner.eat("\\") ? readEscape(scanner) : { character: scanner.next() };
  if ("set" in item) return item.set;
  return flags.has("i") ? `[${characterRange(item.character, item.character, flags)}]` : literal(item.character);
}

function readGroup(scanner: Scanner, outer: ReadonlySet<string>): string {
  if (scanner.match(/^\?<?[=!]/)) throw new Error("Rust's regexes have no look-around");
  const name = scanner.match(/^\?P?<(\w+)>/);
  const switches = name ? null : scanner.match(/^\?([imsxuUR-]*):/);
  const body = readAlternatives(scanner, setFlags(new Set(outer), switches?.[1] ?? ""));
  if (!scanner.eat(")")) throw new Error("a `(` is not closed");
  if (name) return `(?<${name[1]}>${body})`;
  return switches ? `(?:${body})` : `(${body})`;
}

function readRepetitions(scanner: Scanner, atom: string, flags: ReadonlySet<string>): string {
  skipBlanks(scanner, flags);
  const repetition = scanner.match(/^([*+?]|\{\s*\d+\s*(?:,\s*\d*\s*)?\})(\??)/);
  if (!repetition) return atom;
  const isLazy = (repetition[2] === "?") !== flags.has("U");
  return readRepetitions(scanner, `(?:${atom})${repetition[1].replace(/\s/g, "")}${isLazy ? "?" : ""}`, flags);
}

/** Replaces every match as Rust's `replace_all` does. */
export function applyRewrite(text: string, { regex, replacement }: Rewrite): string {
  let result = "";
  let end = -1;
  for (const match of text.matchAll(regex)) {
    // Unlike JavaScript, Rust finds no empty match where the previous match ended.
    if (match[0] === "" && match.index === end) continue;
    result += text.slice(Math.max(end, 0), match.index) + expandReplacement(replacement, match);
    end = match.index + match[0].length;
  }
  return result + text.slice(Math.max(end, 0));
}

function expandReplacement(replacement: string, match: RegExpMatchArray): string {
  return replacement.replace(/\$(?:\$|\{([^}]*)\}|(\w+))/g, (_, braced?: string, bare?: string) => {
    const name = braced ?? bare;
    if (name === undefined) return "$";
    return (/^\d+$/.test(name) ? match[Number(name)] : match.groups?.[name]) ?? "";
  });
}
