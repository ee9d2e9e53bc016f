import { targetCfg } from "../expand/target.js";
import { platformMatches } from "./platform.js";
import type { Table } from "./toml.js";

/** One line of a `[dependencies]` table. */
export interface Dependency {
  /** Its key, by which features refer to it. */
  readonly name: string;
  readonly package: string;
  readonly requirement: string;
  /** The folder of a path dependency. */
  readonly folder: string | undefined;
  readonly git: boolean;
  readonly optional: boolean;
  readonly defaultFeatures: boolean;
  readonly features: readonly string[];
  /** False under a `[target.…]` table for another platform. */
  readonly onTarget: boolean;
}

export function readDependency(table: Table, name: string): Dependency {
  const plain = typeof table.raw(name) === "string";
  if (!plain && !table.isTable(name)) table.fail(name, "must be a version or a table");
  const details = plain ? undefined : table.table(name);
  return {
    name,
    package: details?.string("package") ?? name,
    requirement: (details ? details.string("version") : table.string(name)) ?? "*",
    folder: details?.path("path"),
    git: details?.has("git") ?? false,
    optional: details?.boolean("optional") ?? false,
    defaultFeatures: details?.boolean(details.spelling("default-features")) ?? true,
    features: details?.strings("features") ?? [],
    onTarget: true,
  };
}

/** Whether a key is written `key.workspace = true`. */
export function isInherited(table: Table, key: string): boolean {
  return table.isTable(key) && table.table(key).boolean("workspace") === true;
}

function withInheritance(table: Table, name: string, workspace: Table): Dependency {
  const own = readDependency(table, name);
  if (!isInherited(table, name)) return own;
  const shared = workspace.table("dependencies");
  if (!shared.has(name)) table.fail(name, `is inherited, but no workspace sets \`workspace.dependencies.${name}\``);
  const inherited = readDependency(shared, name);
  const details = table.table(name);
  const asksForDefaults = details.boolean(details.spelling("default-features")) === true;
  return {
    ...inherited,
    optional: own.optional,
    defaultFeatures: inherited.defaultFeatures || asksForDefaults,
    features: [...inherited.features, ...own.features],
  };
}

/** The dependencies in the tables named `section`, for any platform. */
export function readDependencies(
  manifest: Table,
  workspace: Table,
  section: "dependencies" | "dev-dependencies",
): Dependency[] {
  const cfg = targetCfg();
  const listed = (owner: Table, onTarget: boolean): Dependency[] => {
    const table = owner.table(owner.spelling(section));
    return table.keys().map((name) => ({ ...withInheritance(table, name, workspace), onTarget }));
  };
  const targets = manifest.table("target");
  const conditional = targets.keys().flatMap((key) => {
    const onTarget = platformMatches(key, cfg) ?? targets.fail(key, "is not a well-formed `cfg(…)` condition");
    return listed(targets.table(key), onTarget);
  });
  return [...listed(manifest, true), ...conditional];
}
