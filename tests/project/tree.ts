import { memoryFiles } from "../../src/driver/memory-files.js";
import { loadProject, type ProjectOptions } from "../../src/project/project.js";

/** Loads a project from files in memory, with `/code` as the working folder and `/home/.cargo` as Cargo's. */
export function load(texts: Record<string, string>, path?: string, options: Partial<ProjectOptions> = {}) {
  const absolute = (name: string) => (name.startsWith("/") ? name : `/code/${name}`);
  const tree = Object.fromEntries(Object.entries(texts).map(([name, text]) => [absolute(name), text]));
  const list = (folder: string) => {
    const inside = Object.keys(tree).filter((name) => name.startsWith(`${folder}/`));
    return [...new Set(inside.map((name) => name.slice(folder.length + 1).split("/")[0]))];
  };
  return loadProject({ ...memoryFiles(tree), list }, path, {
    workingFolder: "/code",
    cargoHome: "/home/.cargo",
    ...options,
  });
}

/** The files of a library package in `folder`. `rest` continues its `[package]` table. */
export function library(folder: string, name: string, rest = "", version = "1.0.0") {
  const prefix = folder === "" ? "" : `${folder}/`;
  return {
    [`${prefix}Cargo.toml`]: `[package]\nname = "${name}"\nversion = "${version}"\n${rest}`,
    [`${prefix}src/lib.rs`]: "",
  };
}

export function featuresOf(spec: { cfg: ReadonlySet<string> } | undefined) {
  return [...(spec?.cfg ?? [])].flatMap((setting) => /^feature="(.*)"$/.exec(setting)?.[1] ?? []).sort();
}
