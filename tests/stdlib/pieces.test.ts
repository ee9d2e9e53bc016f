import { expect, test } from "vitest";
import { addLibraryText } from "../../src/source/source-map.js";
import { implementingHeads, itemAt, traitImpls } from "../../src/stdlib/library.js";
import { parseFile } from "../../src/syntax/parse.js";
import { allItems, allPieces, PRIMITIVES } from "./all-pieces.js";

/** The items of a piece. Any diagnostic or skipped item fails the test. */
function parse(piece) {
  const fail = (problem) => expect.unreachable(`${problem.message ?? problem.cause} in ${piece.text}`);
  const session = { features: new Set(), errorCount: 0, emit: fail, skip: fail, lint() {} };
  return parseFile(addLibraryText(piece.text, piece.origin), session, { deferBodies: false }).items;
}

function descendants(node, found = []) {
  found.push(node);
  for (const value of Object.values(node)) if (typeof value === "object" && value !== null) descendants(value, found);
  return found;
}

function resolves(path, inScope) {
  const names = path.segments.slice(0, path.qself?.position).map((segment) => segment.ident.name);
  if (!path.global) return names.length === 0 || inScope.includes(names[0]);
  return itemAt(names.join("::"))?.path === names.join("::");
}

test("every piece is one item whose paths all resolve", () => {
  const pieces = allPieces();
  expect(pieces.length).toBeGreaterThan(16_000);
  const broken = pieces.filter((piece) => {
    const items = parse(piece);
    const nodes = descendants(items);
    const parameters = nodes.filter((node) => node.kind === "generic-param").map((node) => node.ident.name);
    const inScope = ["Self", ...PRIMITIVES, ...parameters];
    return items.length !== 1 || nodes.some((node) => node.segments && !resolves(node, inScope));
  });
  expect(broken.map((piece) => piece.text)).toEqual([]);
});

test("every impl gives the associated types that its trait requires", () => {
  const types = (piece) => parse(piece)[0].items.filter((item) => item.kind === "type-item");
  const lacking = [];
  for (const trait of allItems().filter((item) => item.kind === "trait")) {
    const required = types(trait.piece).filter((item) => item.type === undefined);
    for (const impl of implementingHeads(trait).flatMap((head) => traitImpls(trait, head))) {
      const given = types(impl).map((item) => item.ident.name);
      if (required.some((item) => !given.includes(item.ident.name))) lacking.push(impl.text);
    }
  }
  expect(lacking).toEqual([]);
});

test("every item but a crate's root has a parent", () => {
  const orphans = allItems().filter((item) => item.parent === undefined);
  expect(orphans.map((item) => item.path)).toEqual(["std", "core", "alloc"]);
});
