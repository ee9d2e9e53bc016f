import { dirname, join } from "../expand/paths.js";
import { type Dependency, readDependency } from "./dependencies.js";
import type { ProjectFiles } from "./files.js";
import { Lockfile } from "./lockfile.js";
import { type Package, readPackage } from "./package.js";
import { compareVersions, satisfies } from "./semver.js";
import { Sources } from "./sources.js";
import { ifReadable, readToml, type Table } from "./toml.js";
import { MANIFEST, workspaceRoot } from "./workspace.js";

/** Finds the packages of one workspace and its dependencies. One folder is always the same `Package`. */
export class Locator {
  private readonly packages = new Map<string, Package>();
  private readonly sources: Sources;
  private lockfile: Lockfile | undefined = undefined;

  constructor(
    private readonly files: ProjectFiles,
    private readonly root: Table,
    cargoHome: string | undefined,
  ) {
    this.sources = new Sources(files, dirname(root.file), cargoHome);
  }

  /** Throws a `ProjectError` if the manifest is missing or broken. */
  packageIn(folder: string, published = false): Package {
    let found = this.packages.get(folder);
    if (found === undefined) {
      const manifest = readToml(this.files, join(folder, MANIFEST));
      // Publishing fills in what a manifest inherits, so no workspace need be looked for.
      found = readPackage(this.files, manifest, published ? manifest : workspaceRoot(this.files, manifest));
      this.packages.set(folder, found);
    }
    return found;
  }

  /** A dependency's package, if it is on disk in the right version and can be read. */
  find(owner: Package, dependency: Dependency): Package | undefined {
    if (dependency.folder !== undefined) return this.readable([dependency.folder], false)[0];
    const locked = this.lock().find(owner, dependency);
    const suits = ({ name, version }: Package): boolean =>
      name === dependency.package && (locked ? version === locked.version : satisfies(version, dependency.requirement));
    const patched = this.readable(this.patchesOf(dependency.package), false).find(suits);
    if (patched) return patched;
    const checkedOut = locked?.commit === undefined ? [] : this.sources.checkedOut(locked.commit);
    // Without a lock, a published package of the same name says nothing about a repository's.
    const unpacked = dependency.git && !locked ? [] : this.sources.unpacked(dependency.package);
    const candidates = [...this.readable(checkedOut, false), ...this.readable(unpacked, true)].filter(suits);
    return candidates.sort((a, b) => compareVersions(b.version, a.version))[0];
  }

  private readable(folders: readonly string[], published: boolean): Package[] {
    return folders.flatMap((folder) => ifReadable(() => this.packageIn(folder, published)) ?? []);
  }

  private patchesOf(name: string): string[] {
    const registries = this.root.table("patch");
    return registries
      .keys()
      .map((registry) => registries.table(registry))
      .flatMap((table) => table.keys().map((key) => readDependency(table, key)))
      .flatMap((patch) => (patch.package === name ? (patch.folder ?? []) : []));
  }

  private lock(): Lockfile {
    const path = join(dirname(this.root.file), "Cargo.lock");
    this.lockfile ??= new Lockfile(this.files.exists(path) ? readToml(this.files, path) : undefined);
    return this.lockfile;
  }
}
