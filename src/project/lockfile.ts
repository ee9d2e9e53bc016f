import type { Dependency } from "./dependencies.js";
import type { Package } from "./package.js";
import { satisfies } from "./semver.js";
import type { Table } from "./toml.js";

export interface Locked {
  readonly version: string;
  /** The commit of a git dependency. */
  readonly commit: string | undefined;
  /** Each is `name`, followed by a version where several are locked. */
  readonly dependencies: readonly string[];
}

/** The exact versions in Cargo.lock. */
export class Lockfile {
  private readonly byName = new Map<string, Locked[]>();

  constructor(table: Table | undefined) {
    for (const entry of table?.tables("package") ?? []) {
      const name = entry.string("name") ?? "";
      const locked = {
        version: entry.string("version") ?? "",
        commit: /^git\+.*#(\w+)$/.exec(entry.string("source") ?? "")?.[1],
        dependencies: entry.strings("dependencies"),
      };
      this.byName.set(name, [...(this.byName.get(name) ?? []), locked]);
    }
  }

  /** The version that a package's dependency is locked to, unless the lock is silent or out of date. */
  find(owner: Package, dependency: Dependency): Locked | undefined {
    const suitable = (this.byName.get(dependency.package) ?? []).filter(
      ({ version }) => dependency.requirement === "*" || satisfies(version, dependency.requirement),
    );
    const edges = this.byName.get(owner.name)?.find(({ version }) => version === owner.version)?.dependencies ?? [];
    const isEdge = ({ version }: Locked): boolean =>
      edges.some((edge) => `${edge} `.startsWith(`${dependency.package} ${version} `));
    return suitable.find(isEdge) ?? suitable.at(-1);
  }
}
