import { compileRustRegex, type Rewrite } from "../regex/rust-regex.js";
import { messageOf, TestFileError } from "../support/errors.js";
import { wordsOf } from "../support/text.js";
import { type Kind, parseKind } from "./annotations.js";
import { isMode, type Mode, type Switch, type ValueName } from "./directive-names.js";
import type { Directive } from "./directives.js";
import { chooseEdition } from "./edition.js";
import { cfgName } from "./revisions.js";

/** What the runner contributes to a file's settings. */
export interface Surroundings {
  /** The values of `{{name}}` in directives. */
  variables: Readonly<Record<string, string>>;
  edition: string | undefined;
  pointerWidth: string;
}

/** Changes to the inherited environment; `undefined` removes a variable. */
export type Environment = Record<string, string | undefined>;

export interface Auxiliary {
  line: number;
  directive: "aux-build" | "aux-bin" | "aux-crate" | "proc-macro";
  file: string;
  /** What precedes `=` in its `--extern`, modifiers included, if it gets one. */
  extern: string | undefined;
}

export interface OutputPattern {
  line: number;
  directive: "error-pattern" | "regex-error-pattern" | "forbid-output";
  text: string;
  regex: RegExp | undefined;
}

/** The meaning of the directives that apply to one revision of one file. */
export interface Settings {
  mode: Mode;
  has(name: Switch | "known-bug"): boolean;
  /** The edition first, then the `compile-flags`. */
  flags: string[];
  runFlags: string[];
  minicoreFlags: string[];
  compilerEnvironment: Environment;
  programEnvironment: Environment;
  auxiliaries: Auxiliary[];
  failureStatus: number;
  patterns: OutputPattern[];
  optionalKinds: Kind[];
  rewrites: { stdout: Rewrite[]; stderr: Rewrite[] };
}

export function readSettings(
  directives: readonly Directive[],
  revisions: readonly string[],
  around: Surroundings,
): Settings {
  const named = (...names: ValueName[]): Directive[] =>
    directives.filter((directive) => (names as string[]).includes(directive.name));
  const expand = (text: string): string =>
    text.replace(/\{\{([\w-]+)\}\}/g, (all, name) =>
      Object.hasOwn(around.variables, name) ? around.variables[name] : all,
    );
  // Variables are replaced after splitting, so that a path with a space stays one argument.
  const argumentsOf = (name: ValueName): string[] => named(name).flatMap(({ value }) => splitFlags(value).map(expand));
  const editions = named("edition").map((directive) => chooseEdition(directive, around.edition));
  const edition = editions.at(-1) ?? around.edition;
  for (const directive of named("compile-flags")) checkFlags(directive, revisions);
  for (const directive of named("known-bug")) checkKnownBug(directive);
  const widthRule = around.pointerWidth === "32" ? "normalize-stderr-32bit" : "normalize-stderr-64bit";
  return {
    mode: readMode(directives),
    has: (name) => directives.some((directive) => directive.name === name),
    flags: [...(edition ? [`--edition=${edition}`] : []), ...argumentsOf("compile-flags")],
    runFlags: argumentsOf("run-flags"),
    minicoreFlags: argumentsOf("minicore-compile-flags"),
    compilerEnvironment: readEnvironment(named("rustc-env"), named("unset-rustc-env"), expand),
    programEnvironment: readEnvironment(named("exec-env"), named("unset-exec-env"), expand),
    auxiliaries: AUXILIARY_ORDER.flatMap((kind) => named(kind).map((directive) => readAuxiliary(kind, directive))),
    failureStatus: named("failure-status").map(readStatus).at(-1) ?? 1,
    patterns: PATTERN_NAMES.flatMap((kind) => named(kind).map((directive) => readPattern(kind, directive, expand))),
    optionalKinds: named("dont-require-annotations").map(({ value, line }) => parseKind(wordsOf(value)[0], line)),
    rewrites: {
      stdout: named("normalize-stdout").map(readRewrite),
      stderr: named("normalize-stderr", widthRule).map(readRewrite),
    },
  };
}

const AUXILIARY_ORDER = ["aux-build", "aux-bin", "aux-crate", "proc-macro"] as const;
const PATTERN_NAMES = ["error-pattern", "regex-error-pattern", "forbid-output"] as const;

function readMode(directives: readonly Directive[]): Mode {
  let mode: Mode | undefined;
  for (const { name, line } of directives) {
    if (!isMode(name)) continue;
    if (mode) throw new TestFileError(line, `a case has one mode, but \`${name}\` follows \`${mode}\``);
    mode = name;
  }
  const minicore = directives.find(({ name }) => name === "add-minicore");
  if (minicore && mode?.startsWith("run-"))
    throw new TestFileError(minicore.line, "a test with `add-minicore` cannot run");
  return mode ?? "check-fail";
}

/** Every second piece between single quotes is one argument; the others split at whitespace. */
function splitFlags(value: string): string[] {
  return value.split("'").flatMap((piece, index) => (index % 2 === 1 ? [piece] : wordsOf(piece)));
}

function checkFlags({ value, line, revision }: Directive, revisions: readonly string[]): void {
  const flags = splitFlags(value);
  flags.forEach((flag, index) => {
    const joined = flag === "-C" || flag === "--cfg" ? `${flag} ${flags[index + 1]}` : flag;
    if (/^--edition(=|$)/.test(flag)) throw new TestFileError(line, "write `//@ edition: YEAR`, not `--edition`");
    if (/^-C ?incremental=/.test(joined)) throw new TestFileError(line, "write `//@ incremental`, not `-Cincremental`");
    const cfg = /^--cfg[ =](.*)/.exec(joined)?.[1];
    if (cfg && (revision ? [revision] : revisions).some((name) => cfgName(name) === cfg)) {
      throw new TestFileError(line, `\`--cfg ${cfg}\` is already set by the revision of that name`);
    }
  });
}

function checkKnownBug({ value, line }: Directive): void {
  if (value.trim() === "unknown" || value.split(",").every((part) => /^[^#]*#\d+$/.test(part.trim()))) return;
  throw new TestFileError(line, "`known-bug` takes `unknown`, or references such as `#123, owner/repo#45`");
}

function readEnvironment(set: Directive[], unset: Directive[], expand: (text: string) => string): Environment {
  const environment: Environment = {};
  for (const { value } of set) {
    const [key, ...rest] = expand(value).split("=");
    environment[key.trim()] = rest.join("=");
  }
  for (const { value } of unset) environment[value.trim()] = undefined;
  return environment;
}

function readAuxiliary(directive: Auxiliary["directive"], { value, line }: Directive): Auxiliary {
  const text = value.trim();
  if (directive === "aux-crate") {
    const pair = /^([^=]+)=(.+)$/.exec(text);
    if (!pair) throw new TestFileError(line, "`aux-crate` takes `name=file.rs`");
    return { line, directive, file: pair[2].trim(), extern: pair[1].trim() };
  }
  if (directive !== "proc-macro") return { line, directive, file: text, extern: undefined };
  const file = text.slice(text.indexOf(":") + 1);
  return { line, directive, file, extern: text.slice(0, text.indexOf(":") + 1) + crateNameOf(file) };
}

/** The name that rustc gives the crate in a file. */
export function crateNameOf(file: string): string {
  return file.replace(/^.*[\\/]|\.rs$/g, "").replaceAll("-", "_");
}

function readStatus({ value, line }: Directive): number {
  if (/^\d+$/.test(value.trim())) return Number(value);
  throw new TestFileError(line, `\`failure-status\` takes an exit status, not \`${value.trim()}\``);
}

function readPattern(
  directive: OutputPattern["directive"],
  found: Directive,
  expand: (text: string) => string,
): OutputPattern {
  const text = expand(directive === "forbid-output" ? found.value : found.value.trim());
  const regex = directive === "regex-error-pattern" ? readRegex(text, found.line) : undefined;
  return { line: found.line, directive, text, regex };
}

function readRewrite({ name, value, line }: Directive): Rewrite {
  const rule = /^\s*"([^"]*)"\s+->\s+"([^"]*)"$/.exec(value);
  if (!rule)
    throw new TestFileError(line, `\`${name}\` takes \`"REGEX" -> "REPLACEMENT"\`, with no \`"\` inside either`);
  return { regex: readRegex(rule[1], line), replacement: rule[2].replaceAll("\\n", "\n") };
}

function readRegex(source: string, line: number): RegExp {
  try {
    return compileRustRegex(source);
  } catch (error) {
    throw new TestFileError(line, `the regex \`${source}\` is invalid: ${messageOf(error)}`);
  }
}
