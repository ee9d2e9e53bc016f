import { type JsonDiagnostic, toJson } from "./diagnostics/json.js";
import { DEFAULT_WIDTH, render } from "./diagnostics/render/render.js";
import { summarize } from "./diagnostics/summary.js";
import { checkCrate } from "./driver/check.js";
import type { SkippedSite } from "./driver/coverage.js";
import { fileCrateSpec } from "./driver/file-crate.js";
import { memoryFiles } from "./driver/memory-files.js";
import type { CheckSettings } from "./driver/options.js";
import { targetCfg } from "./expand/target.js";
import type { Edition } from "./source/file.js";

export type { JsonDiagnostic as Diagnostic, JsonSpan as DiagnosticSpan } from "./diagnostics/json.js";
export type { Edition, SkippedSite };

/** A crate as text: each file by its path, and the path of the root. */
export interface FileTree {
  readonly root: string;
  readonly files: Readonly<Record<string, string>>;
}

export interface CheckOptions {
  /** The default is 2015, as in rustc. */
  readonly edition?: Edition;
  /** Settings such as `test` or `feature="serde"`. */
  readonly cfg?: readonly string[];
  /** Levels by lint or group, applied in order. */
  readonly lints?: Readonly<Record<string, "allow" | "warn" | "deny" | "forbid">>;
  /** The root file of each dependency, by name. The files are in the tree. */
  readonly externs?: Readonly<Record<string, string>>;
  /** Recover and advise where rustc says less. */
  readonly extraHelp?: boolean;
  /** Put ANSI colours in the rendered text. */
  readonly color?: boolean;
}

export interface CheckResult {
  /** Whether there was no error. */
  readonly ok: boolean;
  /** The errors and warnings, in rustc's JSON format and order. */
  readonly diagnostics: JsonDiagnostic[];
  /** All that rustc would print, the closing counts included. */
  readonly rendered: string;
  /** What was not fully checked, and why. */
  readonly skipped: SkippedSite[];
}

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];

function settingsOf({ lints = {}, extraHelp = false }: CheckOptions): CheckSettings {
  const flags = Object.entries(lints).map(([name, level]) => ({ level, name: name.replaceAll("-", "_") }));
  return {
    lints: flags,
    capLints: undefined,
    deduplicate: true,
    uiTesting: false,
    extraHelp,
    decisionTrees: undefined,
  };
}

/** Checks one crate. Plain text is taken as a file named `main.rs`. */
export function check(input: string | FileTree, options: CheckOptions = {}): CheckResult {
  const tree = typeof input === "string" ? { root: "main.rs", files: { "main.rs": input } } : input;
  const { edition = 2015, cfg = [], externs = {}, color = false } = options;
  if (!EDITIONS.includes(edition)) {
    throw new TypeError(`edition must be one of the numbers ${EDITIONS.join(", ")}, not ${JSON.stringify(edition)}`);
  }
  const files = memoryFiles(tree.files);
  const crate = {
    root: tree.root,
    name: undefined,
    edition,
    platformCfg: targetCfg(),
    cfg,
    externs: new Map(Object.entries(externs)),
  };
  const outcome = checkCrate(fileCrateSpec(crate, files), files, settingsOf(options));
  const style = { uiTesting: false, coloured: color, width: DEFAULT_WIDTH, short: false };
  const diagnostics = outcome.diagnostics.map((diagnostic) => toJson(diagnostic, render(diagnostic, style)));
  const closing = summarize(outcome.diagnostics).map((line) => render(line, style));
  return {
    ok: diagnostics.every(({ level }) => level !== "error"),
    diagnostics,
    rendered: [...diagnostics.map(({ rendered }) => rendered), ...closing].join(""),
    skipped: outcome.coverage.skipped,
  };
}
