import type { LintLevel } from "../diagnostics/lints.js";
import type { Table } from "./toml.js";

export interface LintSetting {
  readonly name: string;
  readonly level: LintLevel;
}

const LEVELS: readonly LintLevel[] = ["allow", "warn", "deny", "forbid"];

/** The `[lints.rust]` table as flags, in the order in which Cargo passes them: a later one wins. */
export function readLints(manifest: Table, workspace: Table): LintSetting[] {
  const inherits = manifest.table("lints").boolean("workspace") === true;
  const table = (inherits ? workspace : manifest).table("lints").table("rust");
  const settings = table.keys().map((name) => {
    const details = table.isTable(name) ? table.table(name) : undefined;
    const text = details ? details.string("level") : table.string(name);
    const level = LEVELS.find((known) => known === text) ?? table.fail(name, `must be one of ${LEVELS.join(", ")}`);
    return { name: name.replaceAll("-", "_"), level, priority: details?.number("priority") ?? 0 };
  });
  settings.sort((a, b) => a.priority - b.priority || (a.name < b.name ? 1 : -1));
  return settings.map(({ name, level }) => ({ name, level }));
}
