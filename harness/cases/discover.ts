import path from "node:path";
import { compareText } from "../support/text.js";

const IGNORE_MARKER = "compiletest-ignore-dir";

/** What lies under a folder, as sorted paths relative to it. */
export interface Listing {
  tests: string[];
  snapshots: string[];
  /** Folders that hold the marker file, each ending in `/`. */
  ignored: string[];
}

/** Lists the `parts` of a folder, each of which is empty or ends in `/`. */
export async function listFolder(folder: string, parts: readonly string[]): Promise<Listing> {
  const { globby, convertPathToPattern } = await import("globby");
  const patterns = parts.flatMap((part) => {
    const start = part && convertPathToPattern(part);
    return [`${start}**/*.{rs,stderr,stdout,fixed}`, `${start}**/${IGNORE_MARKER}`];
  });
  const files = await globby(patterns, {
    cwd: folder,
    dot: true,
    expandDirectories: false,
    ignore: ["**/auxiliary/**"],
  });
  const isMarker = (file: string): boolean => path.posix.basename(file) === IGNORE_MARKER;
  const ignored = files.filter(isMarker).map((file) => file.slice(0, -IGNORE_MARKER.length));
  const kept = files.filter((file) => !isEditorLeftover(file) && !isUnder(ignored, file)).sort(compareText);
  return {
    tests: kept.filter((file) => file.endsWith(".rs")),
    snapshots: kept.filter((file) => !file.endsWith(".rs")),
    ignored,
  };
}

export function isUnder(folders: readonly string[], file: string): boolean {
  return folders.some((folder) => file.startsWith(folder));
}

export function isEditorLeftover(file: string): boolean {
  return /^[.#~]/.test(path.posix.basename(file));
}
