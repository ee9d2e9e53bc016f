import { listItems, pastBrackets } from "./brackets.js";
import type { Catalog } from "./catalog.js";
import { plainText } from "./docs.js";

export const PRIMITIVE = /^(?:[iu](?:8|16|32|64|128|size)|f(?:16|32|64|128)|bool|char|str)$/;
const KEYWORD =
  /^(?:_|Self|self|as|async|auto|const|dyn|enum|extern|false|fn|for|impl|mut|pub|safe|static|struct|trait|true|type|union|unsafe|use|where)$/;

/** rustdoc writes a path before a link where two names would look alike. */
const ITEM_LINK = /(?:\w+::)*<a class="(?:struct|enum|union|trait|traitalias|type)" href="([^"]*)"[^>]*>.*?<\/a>/g;
const DECORATION =
  /<a href="#" class="tooltip".*?<\/a>|<summary.*?<\/summary>|<div class="code-attribute">.*?<\/div>/gs;

/** A signature's HTML as one line of Rust, in which each link is an absolute path, or `_` if it leads to no entry. */
export function linkedText(catalog: Catalog, page: string, html: string): string {
  const linked = html
    .replace(DECORATION, "")
    .replace(/<\/?div[^>]*>/g, " ")
    .replace(ITEM_LINK, (_, href: string) => {
      const entry = catalog.linked(page, href);
      return entry ? `::${entry.path}` : "_";
    });
  return plainText(linked)
    .replace(/\/\/.*/g, "")
    .replace(/\s+/g, " ")
    .replace(/([(<]) /g, "$1")
    .replace(/, ?(?=$|\{|;)|, (?=\))/g, "")
    .trim();
}

/** The names of the type and const parameters that a signature declares. */
export function genericNames(signature: string): string[] {
  const open = /^(?:unsafe )?impl<|\b(?:fn|struct|enum|union|trait|type) \w+</.exec(signature);
  if (!open) return [];
  const start = open.index + open[0].length;
  const parameters = listItems(signature.slice(start, pastBrackets(signature, start - 1) - 1));
  return parameters.flatMap(({ text }) => /^\s*(?:const )?(\w+)/.exec(text)?.[1] ?? []);
}

/** A path that no link resolved: not a lifetime, a declared or bound name, or the rest of a longer path. */
const BARE_PATH = /(?<![\w'":]|\b(?:fn|struct|enum|union|trait|type) |"rust-)([A-Za-z_]\w*)(?:::\w+)*(?!\w|:| = )/g;

function withoutPrivateNames(signature: string, inScope: readonly string[]): string {
  const known = (name: string): boolean => KEYWORD.test(name) || PRIMITIVE.test(name) || inScope.includes(name);
  let text = signature.replace(BARE_PATH, (path, first: string) => (known(first) ? path : "_"));
  for (let at = text.search(/(?<![\w'])_</); at >= 0; at = text.search(/(?<![\w'])_</)) {
    text = text.slice(0, at + 1) + text.slice(pastBrackets(text, at + 1));
  }
  return text.replace(/<[^<>]* as _>::\w+/g, "_");
}

function withoutPrivateBounds(signature: string): string {
  const text = signature.replace(/ \+ _(?!\w)|(?<![\w'])_ \+ /g, "").replace(/\b(?:impl|dyn) _(?!\w)/g, "_");
  const [head, clause] = text.split(" where ");
  const predicates = listItems(clause ?? "")
    .map((item) => item.text.trim())
    .filter((predicate) => !/^_:|: _$/.test(predicate));
  const bare = /\b(?:trait|type) /.test(head) ? head.replace(/: _$/, "") : head;
  const unbounded = bare.replace(/([<,] ?[A-Z]\w*): _(?=[,>])/g, "$1");
  return predicates.length > 0 ? `${unbounded} where ${predicates.join(", ")}` : unbounded;
}

/** Leaves only what a user of the library can name. Parameter names go too: without them many signatures are equal. */
export function publicSignature(signature: string, outer: readonly string[] = []): string {
  const unnamed = signature.replace(/([(,] ?)(?!self:)[a-z_][a-z_\d]*: /g, "$1_: ");
  return withoutPrivateBounds(withoutPrivateNames(unnamed, [...outer, ...genericNames(signature)]));
}
