import type { CrateSpec } from "../session/crate-spec.js";
import type { Files } from "../session/files.js";
import type { Edition } from "../source/file.js";

/** A crate given as a root file, with no manifest. */
export interface FileCrate {
  readonly root: string;
  readonly name: string | undefined;
  readonly edition: Edition;
  readonly platformCfg: ReadonlySet<string>;
  readonly cfg: readonly string[];
  /** The root file of each dependency, or `undefined` for one that has no source. */
  readonly externs: ReadonlyMap<string, string | undefined>;
}

function nameOf(path: string): string {
  return path
    .replace(/^.*[\\/]/, "")
    .replace(/\.rs$/, "")
    .replaceAll("-", "_");
}

/** A dependency has no command line of its own, so it may state its edition as an auxiliary test crate does. */
function statedEdition(files: Files, path: string): Edition | undefined {
  const read = files.read(path);
  const year = "text" in read ? /^\s*\/\/@\s*edition:\s*(2015|2018|2021|2024)/m.exec(read.text)?.[1] : undefined;
  return year === undefined ? undefined : (Number(year) as Edition);
}

/** The dependencies can all name each other. */
export function fileCrateSpec(crate: FileCrate, files: Files): CrateSpec {
  const externs = new Map<string, () => CrateSpec | undefined>();
  const byPath = new Map<string, CrateSpec>();
  const dependency = (name: string, root: string): CrateSpec => {
    const edition = statedEdition(files, root) ?? crate.edition;
    const spec = byPath.get(root) ?? { name, root, edition, cfg: crate.platformCfg, openCfg: false, externs };
    byPath.set(root, spec);
    return spec;
  };
  for (const [name, root] of crate.externs)
    externs.set(name, () => (root === undefined ? undefined : dependency(name, root)));
  const cfg = new Set([...crate.platformCfg, ...crate.cfg]);
  return {
    name: crate.name ?? nameOf(crate.root),
    root: crate.root,
    edition: crate.edition,
    cfg,
    openCfg: false,
    externs,
  };
}
