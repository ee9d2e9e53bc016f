import { checkCrate } from "../../src/driver/check.js";
import { fileCrateSpec } from "../../src/driver/file-crate.js";
import { memoryFiles } from "../../src/driver/memory-files.js";
import { check } from "../../src/index.js";

export function checkLibrary(source, dependency = "") {
  const files = { "main.rs": `${source}\nfn main() {}\n`, "dep.rs": dependency };
  return check(
    { root: "main.rs", files },
    { edition: 2021, externs: { dep: "dep.rs" }, lints: { unused_variables: "allow" } },
  );
}

export const messages = (source, dependency?) =>
  checkLibrary(source, dependency).diagnostics.map(({ message }) => message);

/** What is missing from one match on `x`, in rustc's words. */
export function missing(type, arms, items = "", dependency = "") {
  return messages(`${items}\nfn f(x: ${type}) { match x { ${arms} } }`, dependency)
    .map((message) => message.replace(/^non-exhaustive patterns: | not covered$/g, ""))
    .join("; ");
}

/** A check with what the library does not expose: fixes and decision trees. */
export function outcomeOf(source, decisionTrees?) {
  const files = memoryFiles({ "main.rs": `${source}\nfn main() {}\n` });
  const crate = { root: "main.rs", name: undefined, edition: 2021, platformCfg: [], cfg: [], externs: new Map() };
  const settings = { lints: [], capLints: undefined, deduplicate: true, extraHelp: false, decisionTrees };
  return checkCrate(fileCrateSpec(crate, files), files, settings);
}
