import { CheckSession } from "../../src/driver/check-session.js";
import { Expander } from "../../src/expand/expander.js";
import type { CrateSpec } from "../../src/session/crate-spec.js";
import type { Files } from "../../src/session/files.js";
import { fileOf, resetSources } from "../../src/source/source-map.js";
import { hi, lo } from "../../src/source/span.js";
import type { Arm } from "../../src/syntax/ast.js";
import { walk } from "../../src/syntax/visit.js";

/** One arm of a `match`, and the text of its file without it. */
export interface Deletion {
  readonly file: string;
  readonly line: number;
  readonly column: number;
  text(): string;
}

function deletionOf(arm: Arm): Deletion[] {
  const file = fileOf(arm.span);
  if (file === undefined || arm.attrs.length > 0) return [];
  const text = (): string =>
    file.slice(file.start, lo(arm.span)) + file.slice(hi(arm.span), file.end).replace(/^\s*,/, "");
  const { line, column } = file.locate(lo(arm.span));
  return [{ file: file.name, line, column: column + 1, text }];
}

/** The arms that are compiled, outside macro calls and definitions, in source order. */
export function findArms(spec: CrateSpec, files: Files): Deletion[] {
  resetSources();
  const settings = { lints: [], capLints: undefined, deduplicate: true, extraHelp: false, decisionTrees: undefined };
  const session = new CheckSession(files, spec.edition, settings);
  // rustc runs no build script here either, so every setting is known.
  const crate = new Expander(session, { ...spec, openCfg: false }, undefined, false).loadCrate();
  const arms: Arm[] = [];
  if (crate) {
    walk(crate, (node) => {
      if (node.kind === "arm") arms.push(node);
      return true;
    });
  }
  return arms.flatMap(deletionOf);
}
