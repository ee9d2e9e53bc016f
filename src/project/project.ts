import { basename, dirname, join, normalize } from "../expand/paths.js";
import type { CrateSpec } from "../session/crate-spec.js";
import { readDependencies } from "./dependencies.js";
import { FeatureResolver } from "./features.js";
import { ProjectError, type ProjectFiles } from "./files.js";
import { type LintSetting, readLints } from "./lints.js";
import { Locator } from "./locator.js";
import type { Package } from "./package.js";
import { SpecBuilder } from "./specs.js";
import { readBinaries, type Target } from "./targets.js";
import { readToml, type Table } from "./toml.js";
import { ancestors, isImplicitMember, MANIFEST, memberFolders, workspaceRoot } from "./workspace.js";

export interface ProjectOptions {
  /** An absolute path. Files beneath it are named relative to it. */
  readonly workingFolder: string;
  /** Where Cargo keeps its configuration and the sources that it has downloaded. */
  readonly cargoHome?: string;
  /** Each is a feature, `package/feature`, or several of them with commas or spaces between. */
  readonly features?: readonly string[];
  readonly allFeatures?: boolean;
  readonly noDefaultFeatures?: boolean;
  /** Further settings for the crates to check, as `name` or `name="value"`. `test` brings in dev-dependencies. */
  readonly cfg?: readonly string[];
}

export interface ProjectCrate {
  readonly kind: Target["kind"];
  readonly spec: CrateSpec;
  /** From the manifest. They come before those of the command line. */
  readonly lints: readonly LintSetting[];
}

export interface Project {
  /** The crates to check, each package's library first. */
  readonly crates: readonly ProjectCrate[];
  /** The folders of workspace members that are not there. */
  readonly missingMembers: readonly string[];
}

function findManifest(files: ProjectFiles, path: string | undefined, workingFolder: string): string {
  const start = normalize(join(workingFolder, path ?? ""));
  if (basename(start) === MANIFEST) return start;
  const folders = path === undefined ? ancestors(start) : [start];
  const found = folders.map((folder) => join(folder, MANIFEST)).find((manifest) => files.exists(manifest));
  if (found !== undefined) return found;
  const where = path === undefined ? `\`${start}\` or any folder above it` : `\`${path}\``;
  throw new ProjectError(`could not find \`${MANIFEST}\` in ${where}`);
}

function withImplicitMembers(files: ProjectFiles, root: Table, listed: string[], locator: Locator): Package[] {
  const folders = new Set(listed);
  for (const member of folders) {
    for (const { folder } of locator.packageIn(member).dependencies) {
      if (folder && isImplicitMember(root, folder) && files.exists(join(folder, MANIFEST))) folders.add(folder);
    }
  }
  return [...folders].map((folder) => locator.packageIn(folder));
}

/** What a `--features` entry asks of a package, if it concerns that package. */
function requestOf(member: Package, feature: string): string | undefined {
  const [first, second] = feature.split("/");
  if (second === undefined) return member.features.has(feature) ? feature : undefined;
  if (first === member.name) return member.features.has(second) ? second : undefined;
  return member.dependencies.some(({ name }) => name === first.replace(/\?$/, "")) ? feature : undefined;
}

function enableFeatures(resolver: FeatureResolver, members: readonly Package[], options: ProjectOptions): void {
  for (const member of members) {
    resolver.activate(member);
    const forTests = options.cfg?.includes("test")
      ? readDependencies(member.manifest, member.workspace, "dev-dependencies")
      : [];
    for (const dependency of forTests) resolver.enableDependency(member, dependency);
    if (!options.noDefaultFeatures) resolver.enable(member, "default");
    if (options.allFeatures) for (const feature of member.features.keys()) resolver.enable(member, feature);
  }
  for (const feature of (options.features ?? []).flatMap((list) => list.match(/[^\s,]+/g) ?? [])) {
    const concerned = members.filter((member) => requestOf(member, feature) !== undefined);
    if (concerned.length === 0) {
      const known = [...new Set(members.flatMap((member) => [...member.features.keys()]))].sort();
      const hint = known.length === 0 ? "there are none" : `the features are: ${known.join(", ")}`;
      throw new ProjectError(`no package being checked has the feature \`${feature}\`; ${hint}`);
    }
    for (const member of concerned) resolver.enable(member, requestOf(member, feature) ?? feature);
  }
}

function targetsOf(files: ProjectFiles, member: Package, features: ReadonlySet<string>): Target[] {
  const binaries = readBinaries(files, member.manifest, member.name, member.edition);
  if (!member.library && binaries.length === 0) {
    const expected = "src/lib.rs, src/main.rs, a [lib] or a [[bin]]";
    throw new ProjectError(`nothing to check in \`${member.manifest.file}\`: the package needs ${expected}`);
  }
  const built = binaries.filter((binary) => binary.requiredFeatures.every((name) => features.has(name)));
  return member.library ? [member.library, ...built] : built;
}

/**
 * Reads the package or workspace at a folder or manifest, or around the working folder if no path is given.
 * Throws a `ProjectError` if it cannot be checked. Only manifests are read here, and nothing is run.
 */
export function loadProject(files: ProjectFiles, path: string | undefined, options: ProjectOptions): Project {
  const workingFolder = normalize(options.workingFolder);
  const manifest = readToml(files, findManifest(files, path, workingFolder));
  const locator = new Locator(files, workspaceRoot(files, manifest), options.cargoHome);
  const isWorkspace = manifest.has("workspace");
  const folders = isWorkspace ? memberFolders(files, manifest) : [dirname(manifest.file)];
  const present = folders.filter((folder) => files.exists(join(folder, MANIFEST)));
  const members = isWorkspace
    ? withImplicitMembers(files, manifest, present, locator)
    : present.map((folder) => locator.packageIn(folder));

  const resolver = new FeatureResolver(locator);
  enableFeatures(resolver, members, options);
  const builder = new SpecBuilder(resolver, members, options.cfg ?? [], workingFolder);
  const crates = members.flatMap((member) => {
    const lints = readLints(member.manifest, member.workspace);
    const targets = targetsOf(files, member, resolver.activate(member).features);
    return targets.map((target) => ({ kind: target.kind, spec: builder.specOf(member, target), lints }));
  });
  return { crates, missingMembers: folders.filter((folder) => !present.includes(folder)) };
}
