import { COMMIT } from "./data/index.js";
import { ANCHOR, OWN_HEAD, RADIX, REFERENCE_END, REFERENCE_START, spelling } from "./format.js";
import type { LibraryCrate, LibraryOrigin, Piece, TypeHead } from "./item.js";
import { lineAt } from "./table.js";

/** A string of the pool, with those that it refers to filled in. */
export function pooled(reference: string): string {
  const parts = lineAt(Number.parseInt(reference, RADIX)).split(REFERENCE_START);
  let text = parts[0];
  for (let index = 1; index < parts.length; index++) {
    const end = parts[index].indexOf(REFERENCE_END);
    text += pooled(parts[index].slice(0, end)) + parts[index].slice(end + 1);
  }
  return text;
}

/** The crate in which a path or a file is. std re-exports the few items of other crates. */
export function crateOf(pathOrFile: string): LibraryCrate {
  if (pathOrFile.startsWith("core")) return "core";
  return pathOrFile.startsWith("alloc") ? "alloc" : "std";
}

export function decodeOrigin(place: string, columnsAfter = 0): LibraryOrigin {
  const [file, line, column] = place.split(",");
  return {
    file: `/rustc/${COMMIT}/library/${pooled(file).replace("/", "/src/")}`,
    line: Number.parseInt(line, RADIX),
    column: Number.parseInt(column, RADIX) + columnsAfter,
  };
}

/** `record` is a text's reference, then a place for each anchor in the text. */
export function decodePiece(record: string, head: TypeHead = ""): Piece {
  const [reference, ...places] = record.split(";");
  const parts = pooled(reference).split(OWN_HEAD).join(spelling(head)).split(ANCHOR);
  return {
    text: parts.join(""),
    crate: crateOf(pooled(places[0].split(",")[0])),
    origin(offset) {
      let anchor = 0;
      let start = parts[0].length;
      while (anchor + 1 < places.length && start + parts[anchor + 1].length <= offset) start += parts[++anchor].length;
      return decodeOrigin(places[anchor], Math.max(0, offset - start));
    },
  };
}
