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

export async function listFolder(folder: string): Promise<Listing> {
  const { globby } = await import("globby");
  const files = await globby(["**/*.{rs,stderr,stdout,fixed}", `**/${IGNORE_MARKER}`], {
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

function isEditorLeftover(file: string): boolean {
  return /^[.#~]/.test(path.posix.basename(file));
}
