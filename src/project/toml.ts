import { parse, TomlError } from "smol-toml";
import { dirname, join, normalize } from "../expand/paths.js";
import type { Files } from "../session/files.js";
import { ProjectError } from "./files.js";

type Entries = Readonly<Record<string, unknown>>;

function isEntries(value: unknown): value is Entries {
  return typeof value === "object" && value !== null && !Array.isArray(value) && !(value instanceof Date);
}

function isString(value: unknown): value is string {
  return typeof value === "string";
}

/** A TOML table whose accessors check types, and say where a wrong one stands. */
export class Table {
  constructor(
    readonly file: string,
    private readonly entries: Entries,
    private readonly prefix = "",
  ) {}

  keys(): string[] {
    return Object.keys(this.entries);
  }

  raw(key: string): unknown {
    return Object.hasOwn(this.entries, key) ? this.entries[key] : undefined;
  }

  has(key: string): boolean {
    return this.raw(key) !== undefined;
  }

  isTable(key: string): boolean {
    return isEntries(this.raw(key));
  }

  string(key: string): string | undefined {
    return this.checked(key, isString, "a string");
  }

  /** A path that is written relative to the file. */
  path(key: string): string | undefined {
    const path = this.string(key);
    return path === undefined ? undefined : normalize(join(dirname(this.file), path));
  }

  boolean(key: string): boolean | undefined {
    return this.checked(key, (value) => typeof value === "boolean", "`true` or `false`");
  }

  number(key: string): number | undefined {
    return this.checked(key, (value) => typeof value === "number", "a number");
  }

  strings(key: string): string[] {
    const test = (value: unknown): value is string[] => Array.isArray(value) && value.every(isString);
    return this.checked(key, test, "an array of strings") ?? [];
  }

  /** A table that is missing reads as empty. */
  table(key: string): Table {
    return this.nested(key, this.checked(key, isEntries, "a table") ?? {});
  }

  tables(key: string): Table[] {
    const test = (value: unknown): value is Entries[] => Array.isArray(value) && value.every(isEntries);
    return (this.checked(key, test, "an array of tables") ?? []).map((entries) => this.nested(key, entries));
  }

  /** Cargo also reads `a_b` for some keys `a-b`. */
  spelling(key: string): string {
    return this.has(key) ? key : key.replaceAll("-", "_");
  }

  fail(key: string, problem: string): never {
    throw new ProjectError(`invalid manifest \`${this.file}\`: \`${this.prefix}${key}\` ${problem}`);
  }

  private nested(key: string, entries: Entries): Table {
    return new Table(this.file, entries, `${this.prefix}${key}.`);
  }

  private checked<T>(key: string, test: (value: unknown) => value is T, expected: string): T | undefined {
    const value = this.raw(key);
    return value === undefined || test(value) ? value : this.fail(key, `must be ${expected}`);
  }
}

export function readToml(files: Files, path: string): Table {
  const read = files.read(path);
  if (!("text" in read)) throw new ProjectError(`couldn't read \`${path}\`: ${read.reason}`);

  try {
    return new Table(path, parse(read.text.replace(/^\ufeff/, ""), { integersAsBigInt: "asNeeded" }));
  } catch (problem) {
    if (!(problem instanceof TomlError)) throw problem;
    const cause = problem.message.split("\n")[0].replace(/^Invalid TOML document: /, "");
    throw new ProjectError(`invalid TOML at \`${path}:${problem.line}:${problem.column}\`: ${cause}`);
  }
}

/** Reads something that the check can do without, such as a dependency's manifest. */
export function ifReadable<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch (problem) {
    if (problem instanceof ProjectError) return undefined;
    throw problem;
  }
}
