import { normalize } from "../expand/paths.js";
import type { Files } from "../session/files.js";

/** Files held as text, by path. */
export function memoryFiles(texts: Readonly<Record<string, string>>): Files {
  const byPath = new Map(Object.entries(texts).map(([path, text]) => [normalize(path), text]));
  return {
    exists: (path) => byPath.has(normalize(path)),
    read(path) {
      const text = byPath.get(normalize(path));
      return text === undefined ? { missing: true, reason: "No such file or directory (os error 2)" } : { text };
    },
  };
}
