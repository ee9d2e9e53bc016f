import type { Edition } from "../source/file.js";
import type { Span } from "../source/span.js";
import type { Diagnostic } from "./diagnostic.js";
import { LINTS, type LintLevel, lintsNamed } from "./lints.js";

/** One name in one flag or attribute. */
export interface Setting {
  readonly level: LintLevel;
  /** The lint or group as named, with underscores. */
  readonly name: string;
  /** Where an attribute names it. A flag has no place. */
  readonly span?: Span;
  readonly reason?: string;
}

/** A lint's level, and the setting behind it unless it is the default. */
export interface Decision {
  readonly level: LintLevel;
  readonly setting: Setting | undefined;
}

const SEVERITY: readonly LintLevel[] = ["allow", "expect", "warn", "force-warn", "deny", "forbid"];
const FLAGS = { allow: "-A", expect: "-A", warn: "-W", "force-warn": "--force-warn", deny: "-D", forbid: "-F" };

/** The settings of the command line or of one node, inside those around it. */
export class LintScope {
  private readonly settings = new Map<string, Setting>();

  constructor(private readonly parent?: LintScope) {}

  find(lint: string): Setting | undefined {
    return this.settings.get(lint) ?? this.parent?.find(lint);
  }

  /** Applies a flag. Nothing later on the command line undoes `-F` or `--force-warn`. */
  setFlag(setting: Setting): void {
    for (const lint of lintsNamed(setting.name)) {
      const level = this.find(lint)?.level;
      if (level !== "forbid" && level !== "force-warn") this.settings.set(lint, setting);
    }
  }

  set(lint: string, setting: Setting): void {
    if (this.find(lint)?.level !== "force-warn") this.settings.set(lint, setting);
  }

  /** The `forbid` that is in force for a lint. A `deny` inside it does not lift it. */
  forbidding(lint: string): Setting | undefined {
    const { setting } = this.decide(lint);
    if (setting?.level === "deny") return this.parent?.forbidding(lint);
    return setting?.level === "forbid" ? setting : undefined;
  }

  decide(lint: string, cap: LintLevel = "forbid"): Decision {
    let setting = this.find(lint);
    let level = setting?.level ?? LINTS.get(lint)?.level ?? "warn";
    const warnings = level === "warn" && lint !== "forbidden_lint_groups" ? this.find("warnings") : undefined;
    if (warnings && warnings.level !== "warn") [setting, level] = [warnings, warnings.level];
    const isCapped = level !== "force-warn" && SEVERITY.indexOf(cap) < SEVERITY.indexOf(level);
    return { level: isCapped ? cap : level, setting };
  }
}

/** Whether a note is being printed for the first time. rustc explains each level once. */
export type FirstTime = (key: string) => boolean;

export function flagText({ level, name }: Setting, lint = name): string {
  return `${FLAGS[level]} ${lint.replaceAll("_", "-")}`;
}

/** Marks a diagnostic as a lint, with what a later edition or release will make of it. */
export function nameLint(diagnostic: Diagnostic, lint: string, edition: Edition): void {
  diagnostic.lint = lint;
  const outlook = LINTS.get(lint)?.outlook;
  if (outlook) diagnostic.warn(outlook.warning(edition)).note(`for more information, see ${outlook.reference}`);
}

/** Turns a lint's diagnostic into a warning or an error, with the notes on where its level came from. */
export function applyLevel(diagnostic: Diagnostic, lint: string, decision: Decision, firstTime: FirstTime): void {
  const { level, setting } = decision;
  diagnostic.level = level === "deny" || level === "forbid" ? "error" : "warning";
  const noteOnce = (message: string, span?: Span): void => {
    if (firstTime(`${span} ${message}`)) diagnostic.note(message, span);
  };
  if (!setting) {
    const group = LINTS.get(lint)?.groups?.[0];
    noteOnce(`\`#[${level}(${lint})]\`${group ? ` (part of \`#[${level}(${group})]\`)` : ""} on by default`);
  } else if (setting.span !== undefined) {
    if (setting.reason !== undefined) diagnostic.note(setting.reason);
    noteOnce("the lint level is defined here", setting.span);
    if (setting.name !== lint) noteOnce(`\`#[${level}(${lint})]\` implied by \`#[${level}(${setting.name})]\``);
  } else if (setting.name === lint) {
    noteOnce(`requested on the command line with \`${flagText(setting)}\``);
  } else {
    noteOnce(`\`${flagText(setting, lint)}\` implied by \`${flagText(setting)}\``);
    const help = `to override \`${flagText(setting)}\` add \`#[allow(${lint})]\``;
    if ((setting.level === "warn" || setting.level === "deny") && firstTime(help)) diagnostic.help(help);
  }
}
