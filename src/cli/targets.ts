import { homedir } from "node:os";
import { basename, join } from "node:path";
import type { Setting } from "../diagnostics/levels.js";
import { fileCrateSpec } from "../driver/file-crate.js";
import { loadProject } from "../project/project.js";
import type { CrateSpec } from "../session/crate-spec.js";
import type { Edition } from "../source/file.js";
import { type Arguments, has, lastOf, splitAtEquals, UsageError, valuesOf } from "./arguments.js";
import { givenCfg, platformCfg } from "./configuration.js";
import { type Disk, STANDARD_INPUT } from "./disk.js";

export interface Target {
  readonly spec: CrateSpec;
  /** The levels that its manifest sets. */
  readonly lints: readonly Setting[];
}

export interface Targets {
  readonly crates: readonly Target[];
  readonly isProject: boolean;
  /** Members of the workspace that are not on disk. */
  readonly missing: readonly string[];
}

function editionOf(args: Arguments): Edition {
  const year = lastOf(args, "edition") ?? "2015";
  if (year === "future") return 2024;
  if (/^20(15|18|21|24)$/.test(year)) return Number(year) as Edition;
  throw new UsageError(
    `argument for \`--edition\` must be one of: <2015|2018|2021|2024|future>. (instead was \`${year}\`)`,
  );
}

/** A compiled dependency is accepted, and unknown. */
function externsOf(args: Arguments, disk: Disk): Map<string, string | undefined> {
  const externs = new Map<string, string | undefined>();
  for (const [key, path] of valuesOf(args, "extern").map(splitAtEquals)) {
    const name = key.slice(key.indexOf(":") + 1);
    const source = path?.endsWith(".rs") ? path : undefined;
    if (source !== undefined && !disk.exists(source))
      throw new UsageError(`extern location for ${name} does not exist: ${source}`);
    externs.set(name, source);
  }
  return externs;
}

function fileTarget(root: string, args: Arguments, disk: Disk): Targets {
  const crate = {
    root,
    name: lastOf(args, "crate-name"),
    edition: editionOf(args),
    platformCfg: platformCfg(args),
    cfg: givenCfg(args),
    externs: externsOf(args, disk),
  };
  return { crates: [{ spec: fileCrateSpec(crate, disk), lints: [] }], isProject: false, missing: [] };
}

function projectTargets(path: string | undefined, args: Arguments, disk: Disk): Targets {
  const project = loadProject(disk, path, {
    workingFolder: disk.folder,
    cargoHome: process.env.CARGO_HOME ?? join(homedir(), ".cargo"),
    features: valuesOf(args, "features"),
    allFeatures: has(args, "all-features"),
    noDefaultFeatures: has(args, "no-default-features"),
    cfg: givenCfg(args),
  });
  return { crates: project.crates, isProject: true, missing: project.missingMembers };
}

/** The crates that the command line names: one file, or those of a Cargo project. */
export function findTargets(args: Arguments, disk: Disk): Targets {
  const [input, second] = args.inputs;
  if (second !== undefined) {
    throw new UsageError(`multiple input filenames provided (first two filenames are \`${input}\` and \`${second}\`)`);
  }
  const isProject = input === undefined || basename(input) === "Cargo.toml" || disk.isFolder(input);
  return isProject ? projectTargets(input, args, disk) : fileTarget(input === "-" ? STANDARD_INPUT : input, args, disk);
}
