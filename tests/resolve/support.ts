import { CheckSession } from "../../src/driver/check-session.js";
import { fileCrateSpec } from "../../src/driver/file-crate.js";
import { memoryFiles } from "../../src/driver/memory-files.js";
import { targetCfg } from "../../src/expand/target.js";
import { fullPath } from "../../src/resolve/def-path.js";
import { type Res, resOf, resOfPat } from "../../src/resolve/res.js";
import { emitHeldErrors, expandCrate, resolveCrate } from "../../src/resolve/resolve.js";
import type { Edition } from "../../src/source/file.js";
import { resetSources } from "../../src/source/source-map.js";
import { walk } from "../../src/syntax/visit.js";

interface Options {
  edition?: Edition;
  /** The text of each dependency; `undefined` for one that cannot be read. */
  externs?: Record<string, string | undefined>;
}

export function show(res: Res): string {
  if (res.kind === "relative") return `${res.base ? show(res.base) : "qself"} + ${res.from}`;
  if (res.kind === "primitive") return res.name;
  return "crate" in res ? `${res.kind} ${fullPath(res)}` : res.kind;
}

/** Runs the resolver alone. */
export function resolve(text: string, { edition = 2021, externs = {} }: Options = {}) {
  resetSources();
  const readable = Object.entries(externs).flatMap(([name, source]) => (source ? [[`${name}.rs`, source]] : []));
  const files = memoryFiles({ "main.rs": text, ...Object.fromEntries(readable) });
  const roots = new Map(Object.entries(externs).map(([name, source]) => [name, source && `${name}.rs`]));
  const file = { root: "main.rs", name: undefined, edition, platformCfg: targetCfg(), cfg: [], externs: roots };
  const settings = { lints: [], capLints: undefined, deduplicate: true, extraHelp: false, decisionTrees: undefined };
  const session = new CheckSession(files, edition, settings);
  const expanded = expandCrate(session, fileCrateSpec(file, files));
  if (expanded === undefined) throw new Error(`does not parse: ${session.diagnostics[0]?.message}`);
  const crate = resolveCrate(expanded);
  emitHeldErrors(crate);
  const uses: { name: string; res: Res }[] = [];
  walk(expanded.syntax, (node) => {
    if (node.kind === "ident-pat") uses.push({ name: node.ident.name, res: resOfPat(node) });
    else if ("path" in node) {
      const name = node.path.segments.map(({ ident }) => ident.name).join("::");
      uses.push({ name, res: resOf(node.path) });
    }
    return true;
  });
  return {
    crate,
    diagnostics: session.diagnostics,
    codes: session.diagnostics.map(({ code }) => code),
    paths: uses.map(({ name }) => name),
    /** What each use of a path or lone name resolves to, in the order of the text. */
    all: (name: string) => uses.filter((use) => use.name === name).map(({ res }) => res),
    meanings: (name: string) => uses.filter((use) => use.name === name).map(({ res }) => show(res)),
    def: (name: string) => crate.defs.filter((def) => def.name === name)[0],
  };
}
