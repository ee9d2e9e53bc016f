import { readFileSync } from "node:fs";
import path from "node:path";
import { diagnosticsOf, parseOutput } from "../output/json-diagnostics.js";
import { applySuggestions, RustfixError } from "../output/rustfix.js";
import { displayPath, readTextIfPresent } from "../support/files.js";
import type { Compiled } from "./compile-test.js";
import { compile, describeEnd, describeOutput, programPath } from "./invoke.js";
import type { Job } from "./job.js";
import type { Failure } from "./result.js";
import { readSnapshot, settleSnapshot, snapshotPath } from "./snapshots.js";

/** Applies the checker's suggestions to the test, and compares the result with the `.fixed` snapshot. */
export function checkFixed(job: Job, { lines }: Compiled, bless: boolean): Failure[] {
  const { settings, test } = job;
  if (!settings.has("run-rustfix")) {
    const file = snapshotPath(job, "fixed");
    const message = `${displayPath(file)} exists, but the test has no \`//@ run-rustfix\``;
    return readTextIfPresent(file) ? [{ kind: "rustfix", message }] : [];
  }
  try {
    const fixed = applySuggestions(
      readFileSync(test.path),
      diagnosticsOf(lines),
      settings.has("rustfix-only-machine-applicable"),
    );
    return settleSnapshot(job, readSnapshot(job, "fixed", fixed), bless);
  } catch (error) {
    if (error instanceof RustfixError) return [{ kind: "rustfix", message: error.message }];
    throw error;
  }
}

/** The `.fixed` file must compile, and unless only the safe suggestions were applied, without a warning. */
export async function recompileFixed(job: Job, { compilation }: Compiled): Promise<Failure[]> {
  const { settings, test } = job;
  const input = snapshotPath(job, "fixed");
  const crateName = path.basename(test.path, ".rs").replaceAll(".", "__").replaceAll("-", "_");
  const trailing = [...(test.revision === undefined ? [] : ["--crate-name", crateName]), ...compilation.trailing];
  const execution = await compile(job, {
    ...compilation,
    input,
    allowUnused: false,
    output: { file: programPath(job) },
    trailing,
  });
  const compiles = execution.status === 0 && !execution.fault;
  const isQuiet = diagnosticsOf(parseOutput(execution.stderr)).length === 0;
  if (compiles && (isQuiet || settings.has("rustfix-only-machine-applicable"))) return [];
  const outcome = compiles ? "still has diagnostics" : `does not compile: the checker ${describeEnd(execution)}`;
  return [{ kind: "rustfix", message: `${displayPath(input)} ${outcome}`, detail: describeOutput(execution) }];
}
