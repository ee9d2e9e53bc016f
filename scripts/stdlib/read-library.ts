import { ANCHOR } from "../../src/stdlib/format.js";
import { Catalog, type Entry, namespaceOf } from "./catalog.js";
import { type Constant, initialisers } from "./constants.js";
import { concat, type Declaration, type Place, placeOf } from "./declaration.js";
import type { Docs } from "./docs.js";
import { addHiddenNames, hiddenNameCandidates } from "./hidden-names.js";
import { implParts } from "./impl-header.js";
import { type InherentMember, readInherentMembers, readTraitImpls, type TraitImpl } from "./impls.js";
import { readDeclaration, traitMembers } from "./items.js";
import { importableNames, mergeCopiedModules } from "./modules.js";
import { type PrintedName, preludeImports, printedNames, takenNames } from "./printed-names.js";

/** Everything that goes into the tables. */
export interface Library {
  readonly entries: readonly Entry[];
  readonly printed: ReadonlyMap<Entry, PrintedName>;
  readonly unsized: ReadonlySet<Entry>;
  readonly inherentMembers: readonly InherentMember[];
  readonly traitImpls: readonly TraitImpl[];
  readonly traitMembers: readonly { name: string; trait: Entry }[];
  readonly takenNames: readonly string[];
  readonly importable: readonly { parent: string; name: string }[];
  readonly preludeImports: ReadonlyMap<Entry, Place>;
}

function signatureOf(declaration: Declaration | undefined): string {
  return declaration?.text.slice(declaration.text.indexOf(ANCHOR) + 1) ?? "";
}

function closeFreeConstants(catalog: Catalog): void {
  const entries = catalog.entries.filter((entry) => entry.kind === "const");
  const values = initialisers(
    entries.map(({ path, declaration, unstable }) => ({
      expression: path,
      signature: signatureOf(declaration),
      unstable,
    })),
  );
  entries.forEach((entry, index) => {
    entry.declaration = concat(entry.declaration ?? "", values[index], ";");
  });
}

function closeMembers(members: readonly InherentMember[]): InherentMember[] {
  const constants = new Map<InherentMember, Constant>();
  for (const member of members) {
    const { generics, selfType } = implParts(member.header);
    const signature = signatureOf(member.declaration);
    if (generics !== "" || !/^pub const \w+:/.test(signature)) continue;
    constants.set(member, { expression: `<${selfType}>::${member.name}`, signature, unstable: member.unstable });
  }
  const values = initialisers([...constants.values()]);
  const initialiser = new Map([...constants.keys()].map((member, index) => [member, values[index]]));
  return members.map((member) => ({
    ...member,
    declaration: concat(member.declaration, initialiser.get(member) ?? "", ";"),
  }));
}

/** Every type name in std, those of the modules left out included. */
function typeNames(catalog: Catalog): string[] {
  const listed = ["std/all.html", "core/all.html"].flatMap((page) => [
    ...catalog.docs.page(page).matchAll(/(?:struct|enum|union|trait)\.(\w+)\.html/g),
  ]);
  const known = catalog.entries.filter((entry) => namespaceOf(entry.kind) === "type");
  return [...listed.map((match) => match[1]), ...known.map((entry) => entry.name)];
}

export function readLibrary(docs: Docs): Library {
  const catalog = new Catalog(docs);
  addHiddenNames(catalog, hiddenNameCandidates(catalog));
  mergeCopiedModules(catalog);
  for (const entry of [...catalog.entries]) {
    if (entry.source) entry.place = placeOf(docs, entry.source);
    entry.declaration = readDeclaration(catalog, entry);
  }
  closeFreeConstants(catalog);
  const traits = catalog.entries.filter((entry) => entry.kind === "trait");
  const structs = catalog.entries.filter((entry) => entry.kind === "struct");
  return {
    entries: catalog.entries,
    printed: printedNames(catalog),
    unsized: new Set(structs.filter((entry) => / !<a[^>]*>Sized</.test(docs.page(entry.page)))),
    inherentMembers: closeMembers(readInherentMembers(catalog)),
    traitImpls: traits.flatMap((trait) => readTraitImpls(catalog, trait)),
    traitMembers: traits.flatMap((trait) =>
      traitMembers(catalog, trait)
        .filter((member) => !member.id.startsWith("associatedtype."))
        .map(({ name }) => ({ name, trait })),
    ),
    takenNames: takenNames(typeNames(catalog)),
    importable: importableNames(catalog),
    preludeImports: preludeImports(catalog),
  };
}
