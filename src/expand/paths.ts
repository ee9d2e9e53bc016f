/** File paths without Node. Both `/` and `\` separate, and what is joined here uses `/`, which every system takes. */

function lastSeparator(path: string): number {
  return Math.max(path.lastIndexOf("/"), path.lastIndexOf("\\"));
}

export function isAbsolute(path: string): boolean {
  return /^([A-Za-z]:)?[\\/]/.test(path);
}

/** The folder that holds a path: empty for a bare name, and itself for a root. */
export function dirname(path: string): string {
  const end = lastSeparator(path);
  const isRoot = end === 0 || (end === 2 && path[1] === ":");
  return path.slice(0, isRoot ? end + 1 : Math.max(end, 0));
}

export function basename(path: string): string {
  return path.slice(lastSeparator(path) + 1);
}

/** Appends as rustc does: `..` stays as written, and an absolute part starts afresh. */
export function join(folder: string, ...parts: string[]): string {
  let path = folder;
  for (const part of parts) {
    if (path === "" || isAbsolute(part)) path = part;
    else path += lastSeparator(path) === path.length - 1 ? part : `/${part}`;
  }
  return path;
}

/** One spelling for each place, so that paths can be compared. */
export function normalize(path: string): string {
  const root = /^([A-Za-z]:)?[\\/]{1,2}/.exec(path)?.[0] ?? "";
  const names: string[] = [];
  for (const name of path.slice(root.length).split(/[\\/]/)) {
    if (name === ".." && names.length > 0 && names.at(-1) !== "..") names.pop();
    else if (name !== "" && name !== "." && (name !== ".." || root === "")) names.push(name);
  }
  return root.replaceAll("\\", "/") + names.join("/");
}
