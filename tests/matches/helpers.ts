import { check } from "../../src/index.js";

export function checkLibrary(source, dependency = "") {
  const files = { "main.rs": `${source}\nfn main() {}\n`, "dep.rs": dependency };
  return check({ root: "main.rs", files }, { edition: 2021, externs: { dep: "dep.rs" } });
}

export const messages = (source, dependency?) =>
  checkLibrary(source, dependency).diagnostics.map(({ message }) => message);

/** What is missing from one match on `x`, in rustc's words. */
export function missing(type, arms, items = "", dependency = "") {
  return messages(`${items}\nfn f(x: ${type}) { match x { ${arms} } }`, dependency)
    .map((message) => message.replace(/^non-exhaustive patterns: | not covered$/g, ""))
    .join("; ");
}
