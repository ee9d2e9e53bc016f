import { findExcludingDirective } from "./conditions.js";
import { hasFlag, type Job } from "./job.js";

/** Why a case cannot be run here, if it cannot. Auxiliary files may add reasons once they are read. */
export async function findSkipReason(job: Job): Promise<string | undefined> {
  const { checker, settings, mode, directives, surroundings } = job;
  const excluding = await findExcludingDirective(job);
  if (excluding) return excluding;
  const canBuild = checker.capabilities.has("build");
  if (!canBuild && !mode.startsWith("check-")) return `${mode} needs a checker that can build`;
  if (!canBuild && settings.has("add-minicore")) return "add-minicore needs a checker that can build";
  if (mode.startsWith("run-") && !checker.capabilities.has("run")) return `${mode} needs a checker whose programs run`;
  if (hasFlag(settings, "--color=always") && !settings.has("dont-check-compiler-stderr")) {
    return "coloured output is compared as SVG, which matchbook does not draw";
  }
  const needsSysroot = directives.some(({ value }) => /\{\{(sysroot|rust-src)-base\}\}/.test(value));
  return needsSysroot && !surroundings.variables["sysroot-base"] ? "it needs a checker that has a sysroot" : undefined;
}
