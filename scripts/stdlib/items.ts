import { findOutside } from "./brackets.js";
import type { Catalog, Entry } from "./catalog.js";
import { DataTypeWriter } from "./data-types.js";
import { anchored, concat, type Declaration, joined, stabilityAttributes } from "./declaration.js";
import { memberDeclaration, memberSignature, withoutInitialiser } from "./members.js";
import { pageHead, type Section, sectionsIn, under } from "./page.js";
import { genericNames, linkedText, publicSignature } from "./signature.js";

export function traitMembers(catalog: Catalog, trait: Entry): Section[] {
  return sectionsIn(under(catalog.docs.page(trait.page), /^(required|provided)-(methods|associated-\w+)$/));
}

function shownDeclaration(catalog: Catalog, entry: Entry): string {
  const text = linkedText(catalog, entry.page, pageHead(catalog.docs.page(entry.page)).declaration);
  // rustdoc prints the compiler's internal name for a const parameter's default.
  return text.replace(/ = [\w:]+\{constant#\d+\}/g, "");
}

function traitDeclaration(catalog: Catalog, trait: Entry): Declaration {
  const shown = shownDeclaration(catalog, trait);
  const header = publicSignature(shown.slice(0, findOutside(shown, "{")).trim());
  const members = traitMembers(catalog, trait).map((member) => {
    const signature = memberSignature(catalog, trait.page, member, genericNames(header));
    return memberDeclaration(catalog, member, signature + (member.id.startsWith("method.") ? " {}" : ";"));
  });
  return concat(anchored(stabilityAttributes(trait), header, trait.place), " { ", joined(members, " "), " }");
}

/** An item's declaration. A constant's lacks its closing `;`, since its value may follow. */
export function readDeclaration(catalog: Catalog, entry: Entry): Declaration | undefined {
  switch (entry.kind) {
    case "struct":
    case "enum":
    case "union":
      return new DataTypeWriter(catalog, entry).write();
    case "trait":
      return traitDeclaration(catalog, entry);
    case "traitAlias":
    case "typeAlias":
    case "function":
    case "static":
    case "const": {
      const signature = publicSignature(withoutInitialiser(shownDeclaration(catalog, entry)));
      const visible = signature.startsWith("pub ") ? signature : `pub ${signature}`;
      return anchored(stabilityAttributes(entry), entry.kind === "const" ? visible : `${visible};`, entry.place);
    }
    default:
      return undefined;
  }
}
