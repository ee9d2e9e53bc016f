import type { Session } from "../session/session.js";
import type { ModItem } from "../syntax/ast.js";
import { findAttribute } from "./attributes.js";
import { ambiguousModule, circularModules, missingModule, moduleInBlock, nonAsciiModule } from "./errors/files.js";
import { basename, dirname, join, normalize } from "./paths.js";
import { stringIn } from "./tokens.js";

/** Where the `mod name;` items of some code find their files. */
export interface Directory {
  readonly path: string;
  /** In `a.rs`, as opposed to `a/mod.rs`, the subfolder `a`. `#[path]` ignores it. */
  readonly subfolder: string | undefined;
  readonly inBlock: boolean;
  /** The files of the enclosing modules, outermost first. */
  readonly files: readonly string[];
}

/** For a crate's root or an included file. */
export function directoryOfFile(file: string, enclosing: readonly string[] = []): Directory {
  return { path: dirname(file), subfolder: undefined, inBlock: false, files: [...enclosing, file] };
}

export function directoryOfBlock(outer: Directory): Directory {
  return outer.inBlock ? outer : { ...outer, subfolder: undefined, inBlock: true };
}

function pathAttribute(item: ModItem): string | undefined {
  return stringIn(findAttribute(item.attrs, "path")?.value);
}

function ownFolder({ path, subfolder }: Directory): string {
  return subfolder === undefined ? path : join(path, subfolder);
}

export function directoryOfInline(item: ModItem, outer: Directory): Directory {
  const declared = pathAttribute(item);
  const path = declared === undefined ? join(ownFolder(outer), item.ident.name) : join(outer.path, declared);
  return { path, subfolder: undefined, inBlock: outer.inBlock && declared === undefined, files: outer.files };
}

function conventionalFile(session: Session, item: ModItem, outer: Directory): string | undefined {
  const name = item.ident.name;
  const candidates = [join(ownFolder(outer), `${name}.rs`), join(ownFolder(outer), name, "mod.rs")];
  const found = candidates.filter((path) => session.files.exists(path));
  if (outer.inBlock) session.emit(moduleInBlock(item, found.length === 1));
  else if (found.length === 0) session.emit(missingModule(item, candidates));
  else if (found.length === 2) session.emit(ambiguousModule(item, candidates));
  if (/\P{ASCII}/u.test(name)) session.emit(nonAsciiModule(item.ident));
  return found.length === 1 && !outer.inBlock ? found[0] : undefined;
}

/** Finds the file of a `mod name;`, which is the last of the result's `files`, or reports why it has none. */
export function directoryOfModule(session: Session, item: ModItem, outer: Directory): Directory | undefined {
  const declared = pathAttribute(item);
  const file = declared === undefined ? conventionalFile(session, item, outer) : join(outer.path, declared);
  if (file === undefined) return undefined;
  const repeated = outer.files.findIndex((enclosing) => normalize(enclosing) === normalize(file));
  if (repeated >= 0) {
    session.emit(circularModules(item, [...outer.files.slice(repeated), file]));
    return undefined;
  }
  const ownsSubfolder = declared === undefined && basename(file) !== "mod.rs";
  return { ...directoryOfFile(file, outer.files), subfolder: ownsSubfolder ? item.ident.name : undefined };
}
