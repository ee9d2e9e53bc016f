import { dirname, join, normalize } from "../expand/paths.js";
import type { ProjectFiles } from "./files.js";
import { ifReadable, readToml } from "./toml.js";
import { ancestors } from "./workspace.js";

/** The places where packages that are not named by path may lie on disk. */
export class Sources {
  /** Unpacked packages by name, in order of preference. */
  private index: Map<string, string[]> | undefined = undefined;

  constructor(
    private readonly files: ProjectFiles,
    private readonly root: string,
    private readonly cargoHome: string | undefined,
  ) {}

  /** The vendored and cached folders that are called `name` or `name-version`. */
  unpacked(name: string): readonly string[] {
    this.index ??= this.buildIndex();
    return this.index.get(name) ?? [];
  }

  /** The folders, in Cargo's checkouts of a commit, that may hold a package: a repository can have several. */
  checkedOut(commit: string): string[] {
    if (this.cargoHome === undefined) return [];
    const checkouts = this.children([join(this.cargoHome, "git/checkouts")]).flatMap((repository) =>
      this.files.list(repository).flatMap((name) => (commit.startsWith(name) ? [join(repository, name)] : [])),
    );
    const inside = this.children(checkouts);
    return [...checkouts, ...inside, ...this.children(inside)];
  }

  private children(folders: readonly string[]): string[] {
    return folders.flatMap((folder) => [...this.files.list(folder)].sort().map((name) => join(folder, name)));
  }

  /** The `directory` sources of every Cargo configuration that applies. */
  private configured(): string[] {
    const homes = ancestors(this.root).map((folder) => join(folder, ".cargo"));
    if (this.cargoHome !== undefined) homes.push(this.cargoHome);
    const paths = homes.flatMap((home) => [join(home, "config.toml"), join(home, "config")]);
    return paths.filter((path) => this.files.exists(path)).flatMap((path) => ifReadable(() => this.named(path)) ?? []);
  }

  private named(configuration: string): string[] {
    const sources = readToml(this.files, configuration).table("source");
    const folders = sources.keys().flatMap((name) => sources.table(name).string("directory") ?? []);
    return folders.map((folder) => normalize(join(dirname(dirname(configuration)), folder)));
  }

  private buildIndex(): Map<string, string[]> {
    const caches = this.cargoHome === undefined ? [] : this.children([join(this.cargoHome, "registry/src")]);
    const index = new Map<string, string[]>();
    for (const source of new Set([...this.configured(), join(this.root, "vendor"), ...caches])) {
      for (const entry of this.files.list(source)) {
        const name = entry.replace(/-\d+\.\d+\.\d+([-+].*)?$/, "");
        index.set(name, [...(index.get(name) ?? []), join(source, entry)]);
      }
    }
    return index;
  }
}
