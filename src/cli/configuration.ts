import { TARGET_TRIPLE, targetCfg } from "../expand/target.js";
import { type Arguments, has, lastOf, subOption, subSwitch, UsageError, valuesOf } from "./arguments.js";

function cfgSetting(text: string): string {
  const [, name, value] = /^\s*(?:r#)?([^\s="(),]+)\s*(?:=\s*("(?:[^"\\]|\\.)*"))?\s*$/.exec(text) ?? [];
  if (name === undefined)
    throw new UsageError(`invalid \`--cfg\` argument: \`${text}\` (expected \`key\` or \`key="value"\`)`);
  return value === undefined ? name : `${name}=${value}`;
}

function hasDebugAssertions(args: Arguments): boolean {
  const isOptimised = has(args, "O") || (subOption(args, "codegen", "opt-level") ?? "0") !== "0";
  return subSwitch(args, "codegen", "debug-assertions") ?? !isOptimised;
}

/** The `cfg` settings that every crate shares. */
export function platformCfg(args: Arguments): Set<string> {
  const target = lastOf(args, "target") ?? TARGET_TRIPLE;
  if (target !== TARGET_TRIPLE)
    throw new UsageError(`cannot check for the target \`${target}\`: only \`${TARGET_TRIPLE}\` is known`);
  const cfg = targetCfg();
  if (!hasDebugAssertions(args)) cfg.delete("debug_assertions");
  return cfg;
}

/** The `cfg` settings that the command line adds for the crate being checked. */
export function givenCfg(args: Arguments): string[] {
  return [...valuesOf(args, "cfg").map(cfgSetting), ...(has(args, "test") ? ["test"] : [])];
}
