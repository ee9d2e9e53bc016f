import { dirname, join } from "../expand/paths.js";
import type { Edition } from "../source/file.js";
import { type Dependency, isInherited, readDependencies } from "./dependencies.js";
import type { ProjectFiles } from "./files.js";
import { readEdition, readLibrary, type Target } from "./targets.js";
import type { Table } from "./toml.js";

/** What a manifest says, with everything that it inherits filled in. */
export interface Package {
  readonly name: string;
  readonly version: string;
  readonly edition: Edition;
  readonly manifest: Table;
  /** The `[workspace]` table that it inherits from, empty if there is none. */
  readonly workspace: Table;
  readonly hasBuildScript: boolean;
  readonly library: Target | undefined;
  readonly dependencies: readonly Dependency[];
  /** Includes the features that optional dependencies imply. */
  readonly features: ReadonlyMap<string, readonly string[]>;
}

/** The table that holds the value of a `[package]` key: the package's own, or its workspace's. */
function ownerOf(key: string, own: Table, workspace: Table): Table {
  if (!isInherited(own, key)) return own;
  const shared = workspace.table("package");
  return shared.has(key) ? shared : own.fail(key, `is inherited, but no workspace sets \`workspace.package.${key}\``);
}

function readFeatures(manifest: Table, dependencies: readonly Dependency[]): Map<string, readonly string[]> {
  const table = manifest.table("features");
  const features = new Map(table.keys().map((name) => [name, table.strings(name)]));
  const mentioned = new Set([...features.values()].flat());
  for (const { name, optional } of dependencies) {
    if (optional && !features.has(name) && !mentioned.has(`dep:${name}`)) features.set(name, [`dep:${name}`]);
  }
  return features;
}

export function readPackage(files: ProjectFiles, manifest: Table, root: Table): Package {
  const section = manifest.has("project") ? "project" : "package";
  if (!manifest.has(section)) manifest.fail("[package]", "is missing");
  const own = manifest.table(section);
  const workspace = root.table("workspace");
  const name = own.string("name") ?? own.fail("name", "is missing");
  const edition = readEdition(ownerOf("edition", own, workspace)) ?? 2015;
  const dependencies = readDependencies(manifest, workspace, "dependencies");
  return {
    name,
    version: ownerOf("version", own, workspace).string("version") ?? "0.0.0",
    edition,
    manifest,
    workspace,
    hasBuildScript: own.has("build")
      ? own.raw("build") !== false
      : files.exists(join(dirname(manifest.file), "build.rs")),
    library: readLibrary(files, manifest, name, edition),
    dependencies,
    features: readFeatures(manifest, dependencies),
  };
}
