import type { TypeHead } from "../../src/stdlib/item.js";
import type { Catalog, Entry } from "./catalog.js";
import { anchored, type Declaration, placeOf } from "./declaration.js";
import { expandVariadic, headOf, implParts } from "./impl-header.js";
import { memberDeclaration, memberSignature } from "./members.js";
import { type ImplSection, implsIn, under } from "./page.js";
import { genericNames, linkedText, publicSignature } from "./signature.js";

export interface InherentMember {
  readonly head: TypeHead;
  readonly name: string;
  readonly header: string;
  readonly unstable: string | undefined;
  /** Without its closing `;`, since a constant's value may follow. */
  readonly declaration: Declaration;
}

export interface TraitImpl {
  readonly trait: Entry;
  readonly head: TypeHead;
  readonly declaration: Declaration;
}

/** An impl's headers, unless it is negative or is about a type that cannot be named. */
function headersOf(catalog: Catalog, page: string, impl: ImplSection): string[] {
  const shown = linkedText(catalog, page, impl.header).replace(/^unsafe /, "");
  return expandVariadic(shown)
    .map((header) => publicSignature(header))
    .filter((header) => {
      const { trait = "", selfType } = implParts(header);
      return !trait.startsWith("!") && !/(?<![\w'])_(?!\w|:)/.test(`${trait} ${selfType}`);
    });
}

function inherentMembersOn(catalog: Catalog, page: string): InherentMember[] {
  return implsIn(under(catalog.docs.page(page), /^implementations(-\d)?$/)).flatMap((impl) =>
    headersOf(catalog, page, impl).flatMap((header) =>
      impl.members.map((member) => {
        const signature = memberSignature(catalog, page, member, genericNames(header));
        const declaration = memberDeclaration(catalog, member, signature);
        return { head: headOf(header), name: member.name, header, unstable: member.unstable, declaration };
      }),
    ),
  );
}

export function readInherentMembers(catalog: Catalog): InherentMember[] {
  const primitives = catalog.docs.page("std/index.html").matchAll(/<dt><a class="primitive" href="([^"]+)"/g);
  const types = catalog.entries.filter(({ kind }) => ["struct", "enum", "union", "trait"].includes(kind));
  const pages = [...[...primitives].map((match) => `std/${match[1]}`), ...types.map((entry) => entry.page)];
  // An impl on `[MaybeUninit<T>]` shows on the pages of both.
  const members = new Map<string, InherentMember>();
  for (const member of pages.flatMap((page) => inherentMembersOn(catalog, page))) {
    const key = `${member.header} ${member.name}`;
    if (!members.has(key)) members.set(key, member);
  }
  return [...members.values()];
}

export function readTraitImpls(catalog: Catalog, trait: Entry): TraitImpl[] {
  const html = catalog.docs.page(trait.page);
  if (html.includes('id="synthetic-implementors"')) return [];
  const impls = new Map<string, TraitImpl>();
  for (const impl of implsIn(under(html, /^(implementors|foreign-impls)$/))) {
    for (const header of headersOf(catalog, trait.page, impl)) {
      const types = impl.members
        .filter((member) => member.id.startsWith("associatedtype."))
        .map((member) => ` ${memberSignature(catalog, trait.page, member, genericNames(header))}; `);
      const place = placeOf(catalog.docs, impl.source ?? trait.source ?? missingSource(trait));
      impls.set(header, {
        trait,
        head: headOf(header),
        declaration: anchored("", `${header} {${types.join("")}}`, place),
      });
    }
  }
  return [...impls.values()];
}

function missingSource(trait: Entry): never {
  throw new Error(`${trait.path} has no source link`);
}
