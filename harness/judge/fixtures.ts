import path from "node:path";
import type { Settings } from "../cases/settings.js";
import { runProcess } from "../checkers/process.js";
import { displayPath, exists } from "../support/files.js";
import { compile, describeEnd, describeOutput, limitsOf } from "./invoke.js";
import type { Job } from "./job.js";
import { CaseFailed, CaseSkipped } from "./result.js";

/** A test or an auxiliary file. */
interface Consumer {
  source: string;
  settings: Settings;
  revisions: readonly string[];
}

/** Builds what rustc's tests share from the `auxiliary` folder beside the root, and returns the arguments to use it. */
export async function provideFixtures(job: Job, consumer: Consumer, isLinked: boolean): Promise<string[]> {
  const needsHelpers = isLinked && /name\s*=\s*"rust_test_helpers"/.test(consumer.source);
  return [
    ...(needsHelpers ? await buildNativeHelpers(job) : []),
    ...(consumer.settings.has("add-minicore") ? await buildMinicore(job, consumer) : []),
  ];
}

function findFixture({ project }: Job, name: string): string {
  const file = path.join(project.root, "..", "auxiliary", name);
  if (!exists(file)) throw new CaseSkipped(`it needs the fixture ${displayPath(file)}`);
  return file;
}

async function buildMinicore(job: Job, { settings, revisions }: Consumer): Promise<string[]> {
  const file = path.join(job.outFolder, "libminicore.rlib");
  const execution = await compile(job, {
    input: findFixture(job, "minicore.rs"),
    settings,
    revisions,
    allowUnused: true,
    output: { file },
    trailing: ["--crate-type", "rlib", "-Cpanic=abort", ...settings.minicoreFlags],
  });
  if (execution.status === 0) return ["--extern", `minicore=${file}`];
  const message = `the checker ${describeEnd(execution)} on minicore`;
  throw new CaseFailed({ kind: execution.fault?.kind ?? "auxiliary", message, detail: describeOutput(execution) });
}

async function buildNativeHelpers(job: Job): Promise<string[]> {
  const source = findFixture(job, "rust_test_helpers.c");
  const object = path.join(job.outFolder, "rust_test_helpers.o");
  const steps = [
    [process.env.CC ?? "cc", "-c", "-fPIC", source, "-o", object],
    [process.env.AR ?? "ar", "rcs", path.join(job.outFolder, "librust_test_helpers.a"), object],
  ];
  for (const words of steps) {
    job.commands.push({ words, environment: {} });
    const execution = await runProcess(words, {}, limitsOf(job));
    if (execution.status !== 0)
      throw new CaseSkipped(`it needs rust_test_helpers, but \`${words[0]}\` ${describeEnd(execution)}`);
  }
  return [`-Lnative=${job.outFolder}`];
}
