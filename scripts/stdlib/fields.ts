import { findOutside, listItems, pastBrackets } from "./brackets.js";

/** A field or variant, as either the documentation or the source writes it. */
export interface Member {
  /** A tuple's field is named by its index. */
  readonly name: string;
  /** Where it starts in the text, after its attributes. */
  readonly at: number;
  readonly attributes: string;
  readonly isPublic: boolean;
  /** A field's type; for a variant, what follows its name. */
  readonly rest: string;
  readonly restAt: number;
}

export interface Body {
  readonly shape: "unit" | "tuple" | "struct";
  readonly start: number;
  readonly end: number;
  readonly members: Member[];
}

function pastAttributes(text: string): number {
  let at = text.search(/\S/);
  while (text.startsWith("#[", at)) {
    at = pastBrackets(text, at + 1);
    at += text.slice(at).search(/\S|$/);
  }
  return at;
}

function memberOf(item: string, offset: number, index: number | undefined): Member {
  const start = pastAttributes(item);
  const lead = index === undefined ? /^(pub(?:\([^)]*\))? )?(\w+)(?::\s)?/ : /^(pub(?:\([^)]*\))? )?/;
  const [whole = "", visibility, name] = lead.exec(item.slice(start)) ?? [];
  return {
    name: name ?? String(index),
    at: offset + start,
    attributes: item.slice(0, start),
    isPublic: visibility === "pub ",
    rest: item.slice(start + whole.length).trimEnd(),
    restAt: offset + start + whole.length,
  };
}

/** The fields or variants that follow a type's or variant's name and generics, which end at `from`. */
function bodyAt(text: string, from: number, limit = text.length): Body {
  const tuple = text[from] === "(";
  const semicolon = findOutside(text, ";", from);
  const start = tuple
    ? from
    : findOutside(text.slice(0, semicolon < 0 ? limit : Math.min(limit, semicolon)), "{", from);
  if (start < 0) return { shape: "unit", start: from, end: from, members: [] };
  const end = pastBrackets(text, start);
  const members = listItems(text.slice(start + 1, end - 1)).map((item, index) =>
    memberOf(item.text, start + 1 + item.at, tuple ? index : undefined),
  );
  return { shape: tuple ? "tuple" : "struct", start, end, members };
}

/** The body of the struct, enum or union declared at a position, unless a macro call stands there. */
export function declaredBody(text: string, at: number): Body | undefined {
  const head = /^pub (?:struct|enum|union) \$?\w+/.exec(text.slice(at, at + 200));
  if (!head) return undefined;
  const afterName = at + head[0].length;
  return bodyAt(text, text[afterName] === "<" ? pastBrackets(text, afterName) : afterName);
}

export function variantBody(text: string, variant: Member): Body {
  return bodyAt(text, variant.restAt, variant.restAt + variant.rest.length);
}
