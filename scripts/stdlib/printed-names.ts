import { ANCHOR } from "../../src/stdlib/format.js";
import { listItems, pastBrackets } from "./brackets.js";
import { type Catalog, type Entry, namespaceOf } from "./catalog.js";
import type { Place } from "./declaration.js";
import { shortestPaths } from "./modules.js";
import { errorsByLine, errorsOf } from "./rustc.js";

export interface PrintedName {
  readonly visiblePath: string;
  readonly unique: boolean;
}

/** `<_, _>` with a hole for each parameter that needs an argument. */
function inferredArguments(entry: Entry): string {
  const text = entry.declaration?.text ?? "";
  const open = text.indexOf(entry.name, text.indexOf(ANCHOR)) + entry.name.length;
  if (text[open] !== "<") return "";
  const parameters = listItems(text.slice(open + 1, pastBrackets(text, open) - 1));
  return `<${parameters.filter(({ text }) => !/^\s*'| = [^>]*$/.test(text)).map(() => "_")}>`;
}

/** A line of Rust that makes rustc print an item's path in an error. */
function question(entry: Entry, path: string, index: number): string {
  if (entry.kind === "variant") return `fn f${index}() { |${path} { absent, .. }| (); }`;
  if (entry.kind === "trait") return `fn f${index}<T: ${path}<Absent = u8>>() {}`;
  return `fn f${index}() { |x: *const ${path}${inferredArguments(entry)}| x(); }`;
}

function answer(entry: Entry, errors: string): string | undefined {
  if (entry.kind === "variant") return /variant `([\w:]+)` (?:does not have|written as)/.exec(errors)?.[1];
  if (entry.kind === "trait") return /`Absent` not found for `([\w:]+)/.exec(errors)?.[1];
  return /found `\*const ([\w:]+)/.exec(errors)?.[1];
}

/** How rustc prints each item: asked for types, variants and traits; for the rest, by the rule that their answers follow. */
export function printedNames(catalog: Catalog): Map<Entry, PrintedName> {
  const paths = shortestPaths(catalog);
  const key = (entry: Entry): string => `${entry.name} ${namespaceOf(entry.kind)}`;
  const counts = new Map<string, number>();
  const competes = (entry: Entry): boolean =>
    /^std::/.test(paths.get(entry) ?? "") && entry.kind !== "typeAlias" && !entry.hidden;
  for (const entry of catalog.entries.filter(competes)) counts.set(key(entry), (counts.get(key(entry)) ?? 0) + 1);
  const names = new Map<Entry, PrintedName>();
  for (const entry of catalog.entries) {
    names.set(entry, {
      visiblePath: paths.get(entry) ?? entry.path,
      unique: competes(entry) && counts.get(key(entry)) === 1,
    });
  }
  const asked = catalog.entries.filter(({ kind }) => ["struct", "enum", "variant", "union", "trait"].includes(kind));
  const lines = asked.map((entry, index) => question(entry, paths.get(entry) ?? entry.path, index));
  const trimmed = errorsByLine("", lines);
  const full = errorsByLine("", lines, ["-Ztrim-diagnostic-paths=no"]);
  asked.forEach((entry, index) => {
    const visiblePath = answer(entry, full[index]);
    if (visiblePath === undefined) throw new Error(`rustc did not print the path of ${entry.path}: ${full[index]}`);
    names.set(entry, { visiblePath, unique: answer(entry, trimmed[index]) === entry.name });
  });
  return names;
}

/** The candidates with which a user's own type clashes, so that rustc prints it with its module. */
export function takenNames(candidates: readonly string[]): string[] {
  const names = [...new Set(candidates)].sort();
  const lines = names.map((name, at) => `mod m${at} { pub struct r#${name} {} fn f(x: r#${name}) { x(); } }`);
  const errors = errorsByLine("", lines);
  return names.filter((name, at) => errors[at].includes(`\`m${at}::${name}\``));
}

/** For each edition's prelude, the import that rustc cites as the definition of `None`. */
export function preludeImports(catalog: Catalog): Map<Entry, Place> {
  const places = new Map<Entry, Place>();
  for (const module of catalog.entries) {
    const [, crate, edition] = /^(\w+)::prelude::rust_(\d+)$/.exec(module.path) ?? [];
    if (edition === undefined) continue;
    const source = `${crate === "core" ? "#![no_std]" : ""} fn f() { let None @ _ = 0; }`;
    const cited = /library\/(\w+)\/src\/(\S+):(\d+):(\d+)/.exec(errorsOf(source, [`--edition=${edition}`]));
    if (!cited) throw new Error(`rustc cites no import in ${module.path}`);
    places.set(module, { file: `${cited[1]}/${cited[2]}`, line: Number(cited[3]), column: Number(cited[4]) });
  }
  return places;
}
