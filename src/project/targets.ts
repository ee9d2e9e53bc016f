import { dirname, join } from "../expand/paths.js";
import type { Edition } from "../source/file.js";
import type { ProjectFiles } from "./files.js";
import type { Table } from "./toml.js";

/** A crate that a package builds. */
export interface Target {
  readonly kind: "lib" | "proc-macro" | "bin";
  readonly name: string;
  readonly root: string;
  readonly edition: Edition;
  readonly requiredFeatures: readonly string[];
}

const EDITIONS: readonly Edition[] = [2015, 2018, 2021, 2024];

export function readEdition(table: Table): Edition | undefined {
  const text = table.string("edition");
  if (text === undefined) return undefined;
  const edition = EDITIONS.find((known) => String(known) === text);
  return edition ?? table.fail("edition", `is "${text}", but the editions are ${EDITIONS.join(", ")}`);
}

export function crateName(name: string): string {
  return name.replaceAll("-", "_");
}

export function readLibrary(files: ProjectFiles, manifest: Table, name: string, edition: Edition): Target | undefined {
  const lib = manifest.table("lib");
  const root = lib.path("path") ?? join(dirname(manifest.file), "src/lib.rs");
  const discovered = manifest.table("package").boolean("autolib") !== false && files.exists(root);
  if (!manifest.has("lib") && !discovered) return undefined;
  const isProcMacro =
    lib.boolean(lib.spelling("proc-macro")) ?? lib.strings(lib.spelling("crate-type")).includes("proc-macro");
  return {
    kind: isProcMacro ? "proc-macro" : "lib",
    name: crateName(lib.string("name") ?? name),
    root,
    edition: readEdition(lib) ?? edition,
    requiredFeatures: [],
  };
}

/** The root files that Cargo's layout makes binaries of, by name. */
function conventionalBinaries(files: ProjectFiles, folder: string, packageName: string): Map<string, string> {
  const binaries = join(folder, "src/bin");
  const candidates = [...files.list(binaries)].sort().map((entry): [string, string] => {
    const isFile = entry.endsWith(".rs");
    return [isFile ? entry.slice(0, -3) : entry, isFile ? join(binaries, entry) : join(binaries, entry, "main.rs")];
  });
  candidates.unshift([packageName, join(folder, "src/main.rs")]);
  return new Map(candidates.filter(([name, root]) => !name.startsWith(".") && files.exists(root)));
}

export function readBinaries(files: ProjectFiles, manifest: Table, packageName: string, edition: Edition): Target[] {
  const folder = dirname(manifest.file);
  const conventional = conventionalBinaries(files, folder, packageName);
  const binaries = manifest.tables("bin").map((bin): Target => {
    const name = bin.string("name") ?? bin.fail("name", "is missing");
    const legacy = [join(folder, `src/${name}.rs`), join(folder, "src/main.rs")].find((path) => files.exists(path));
    return {
      kind: "bin",
      name: crateName(name),
      root: bin.path("path") ?? conventional.get(name) ?? legacy ?? join(folder, `src/bin/${name}.rs`),
      edition: readEdition(bin) ?? edition,
      requiredFeatures: bin.strings("required-features"),
    };
  });
  // In the 2015 edition, declaring one binary turns off the search for others.
  if (!(manifest.table("package").boolean("autobins") ?? (edition > 2015 || binaries.length === 0))) return binaries;
  for (const [name, root] of conventional) {
    if (binaries.some((bin) => bin.name === crateName(name) || bin.root === root)) continue;
    binaries.push({ kind: "bin", name: crateName(name), root, edition, requiredFeatures: [] });
  }
  return binaries;
}
