import type { Setting } from "../diagnostics/levels.js";
import type { LintLevel } from "../diagnostics/lints.js";
import type { CheckSettings } from "../driver/options.js";
import { type Arguments, has, lastOf, listOf, subSwitch, UsageError } from "./arguments.js";

const LEVELS: readonly string[] = ["allow", "warn", "deny", "forbid"];

function lintFlags({ options }: Arguments): Setting[] {
  return options
    .filter(([name]) => LEVELS.includes(name) || name === "force-warn")
    .map(([level, name]) => ({ level: level as LintLevel, name: name.replaceAll("-", "_") }));
}

function lintCap(args: Arguments): LintLevel | undefined {
  const cap = lastOf(args, "cap-lints");
  if (cap !== undefined && !LEVELS.includes(cap)) throw new UsageError(`unknown lint level: \`${cap}\``);
  return cap as LintLevel | undefined;
}

function decisionTrees(args: Arguments): CheckSettings["decisionTrees"] {
  const request = listOf(args, "emit").findLast((kind) => kind.startsWith("decision-tree"));
  if (request === undefined) return undefined;
  if (request === "decision-tree" || request === "decision-tree=text") return "text";
  if (request === "decision-tree=dot") return "dot";
  throw new UsageError(`unknown emission type: \`${request}\` - expected \`decision-tree\` or \`decision-tree=dot\``);
}

export function checkSettings(args: Arguments): CheckSettings {
  return {
    lints: lintFlags(args),
    capLints: lintCap(args),
    deduplicate: subSwitch(args, "Z", "deduplicate-diagnostics") ?? true,
    uiTesting: subSwitch(args, "Z", "ui-testing") ?? false,
    extraHelp: has(args, "extra-help"),
    decisionTrees: decisionTrees(args),
  };
}
