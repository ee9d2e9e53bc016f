import { dirname, join, normalize } from "../expand/paths.js";
import type { ProjectFiles } from "./files.js";
import { readToml, type Table } from "./toml.js";

export const MANIFEST = "Cargo.toml";

/** A folder and those around it, nearest first. */
export function ancestors(folder: string): string[] {
  const parent = dirname(folder);
  return parent === folder || parent === "" ? [folder] : [folder, ...ancestors(parent)];
}

function isExcluded(root: Table, folder: string): boolean {
  const workspace = root.table("workspace");
  const holdsFolder = (path: string): boolean =>
    `${folder}/`.startsWith(`${normalize(join(dirname(root.file), path))}/`);
  return workspace.strings("exclude").some(holdsFolder) && !workspace.strings("members").some(holdsFolder);
}

/** The manifest at the root of a package's workspace. A package outside any workspace is its own root. */
export function workspaceRoot(files: ProjectFiles, manifest: Table): Table {
  if (manifest.has("workspace")) return manifest;
  const folder = dirname(manifest.file);
  const named = manifest.table("package").path("workspace");
  for (const candidate of named === undefined ? ancestors(folder).slice(1) : [named]) {
    const path = join(candidate, MANIFEST);
    const root = files.exists(path) ? readToml(files, path) : undefined;
    if (root?.has("workspace") && !isExcluded(root, folder)) return root;
  }
  return manifest;
}

function isGlob(pattern: string): boolean {
  return /[*?]|\[.+\]/.test(pattern);
}

function globExpression(pattern: string): RegExp {
  const source = pattern.replace(/\[(!?)(\w(?:-?\w)*)\]|\W/g, (text, negated?: string, range?: string) => {
    if (range !== undefined) return `[${negated ? "^" : ""}${range}]`;
    return text === "*" ? ".*" : text === "?" ? "." : `\\${text}`;
  });
  return new RegExp(`^${source}$`);
}

/** How far down `**` looks, since links can make folders contain themselves. */
const MAX_GLOB_DEPTH = 8;

function descendants(files: ProjectFiles, folder: string, depth: number): string[] {
  const names = depth === 0 ? [] : files.list(folder).filter((name) => !name.startsWith(".") && name !== "target");
  return [folder, ...names.sort().flatMap((name) => descendants(files, join(folder, name), depth - 1))];
}

function expandGlob(files: ProjectFiles, root: string, pattern: string): string[] {
  let folders = [root];
  for (const part of pattern.split(/[\\/]/)) {
    folders = folders.flatMap((folder) => {
      if (part === "**") return descendants(files, folder, MAX_GLOB_DEPTH);
      const expression = globExpression(part);
      const names = isGlob(part) ? files.list(folder).filter((name) => expression.test(name)) : [part];
      return names.sort().map((name) => normalize(join(folder, name)));
    });
  }
  return folders.filter((folder) => files.exists(join(folder, MANIFEST)));
}

/** The folders of a workspace's members. One that is named outright is listed even if it is not there. */
export function memberFolders(files: ProjectFiles, root: Table): string[] {
  const folder = dirname(root.file);
  const members = root
    .table("workspace")
    .strings("members")
    .flatMap((member) => (isGlob(member) ? expandGlob(files, folder, member) : [normalize(join(folder, member))]))
    .filter((member) => !isExcluded(root, member));
  return [...new Set(root.has("package") ? [folder, ...members] : members)];
}

/** Whether a path dependency of a member is a member too, as it is when it lies inside the workspace. */
export function isImplicitMember(root: Table, folder: string): boolean {
  return folder.startsWith(join(dirname(root.file), "")) && !isExcluded(root, folder);
}
