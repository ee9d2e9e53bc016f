import { findOutside } from "./brackets.js";
import type { Catalog } from "./catalog.js";
import { anchored, type Declaration, placeOf, stabilityAttributes } from "./declaration.js";
import type { Section } from "./page.js";
import { linkedText, publicSignature } from "./signature.js";

/** A constant's or static's signature without the initialiser that its page may show. */
export function withoutInitialiser(signature: string): string {
  const equals = /^(?:pub )?(?:const|static) \w+:/.test(signature) ? findOutside(signature, " = ") : -1;
  return (equals < 0 ? signature : signature.slice(0, equals)).replace(/;$/, "");
}

export function memberSignature(catalog: Catalog, page: string, member: Section, outer: readonly string[]): string {
  return publicSignature(withoutInitialiser(linkedText(catalog, page, member.header)), outer);
}

export function memberDeclaration(catalog: Catalog, member: Section, text: string): Declaration {
  return anchored(stabilityAttributes(member), text, member.source && placeOf(catalog.docs, member.source));
}
