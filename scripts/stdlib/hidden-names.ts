import { addChild, type Catalog, CRATES, type Entry, newEntry } from "./catalog.js";
import { errorsByLine } from "./rustc.js";

const HIDDEN_ITEM =
  /^\s*#\[doc\(hidden\)\][^;{]*?\b(?:pub (?:\w+ )*?(?:fn|struct|enum|union|trait|type|const|static|macro)|macro_rules!) (?!fn\b|unsafe\b)(\w+)/gm;
const MODULE = /\bpub mod (\w+)/g;
const HIDDEN_REEXPORT = /#\[doc\(hidden\)\][^;{]*?\bpub use ([^;]*)/g;

/** Names that some module may export without the documentation showing it. */
export function hiddenNameCandidates(catalog: Catalog): string[] {
  const names = new Set<string>();
  for (const file of CRATES.flatMap((crate) => catalog.docs.sourceFiles(crate))) {
    if (/stdarch|portable-simd|\/(os|sys)\//.test(file)) continue;
    const text = catalog.docs.sourceLines(file).join("\n");
    for (const match of [...text.matchAll(HIDDEN_ITEM), ...text.matchAll(MODULE)]) names.add(match[1]);
    for (const [, tree] of text.matchAll(HIDDEN_REEXPORT)) {
      for (const [name] of tree.matchAll(/\b\w\w+(?=\s*(?:[,}]|$))/g)) names.add(name);
    }
  }
  names.delete("self");
  return [...names].sort();
}

/** Asks rustc which candidates each module exports, and adds those. */
export function addHiddenNames(catalog: Catalog, candidates: readonly string[]): void {
  const questions: { module: Entry; name: string }[] = [];
  for (const module of catalog.entries.filter((entry) => entry.kind === "module" && entry.complete)) {
    const documented = new Set([...module.children.values()].map((child) => child.name));
    for (const name of candidates) if (!documented.has(name)) questions.push({ module, name });
  }
  const answers = errorsByLine(
    "#![feature(cfg_accessible)] extern crate alloc;",
    questions.map(({ module, name }) => `#[cfg_accessible(${module.path}::r#${name})] compile_error!("exported");`),
  );
  questions.forEach(({ module, name }, index) => {
    if (!answers[index].includes("exported")) return;
    addChild(module, name, catalog.add(newEntry("undocumented", `${module.path}::${name}`, { hidden: true })));
  });
}
