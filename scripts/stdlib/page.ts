import { type SourceLink, sourceLinkIn } from "./docs.js";

export interface Stability {
  /** The feature that it needs. */
  readonly unstable: string | undefined;
  readonly deprecated: boolean;
}

/** An impl, a member or a variant on a page. */
export interface Section extends Stability {
  /** As `method.map`, `tymethod.next`, `associatedconstant.MAX` or `variant.Some`. */
  readonly id: string;
  readonly name: string;
  /** The signature, as HTML. */
  readonly header: string;
  readonly source: SourceLink | undefined;
}

export interface ImplSection extends Section {
  readonly members: Section[];
}

function stabilityIn(html: string): Stability {
  return {
    unstable: /class="stab unstable".*?<code>(\w+)<\/code>/s.exec(html)?.[1],
    deprecated: html.includes("<span>Deprecated since"),
  };
}

/** What a page says about its own item before the description. */
export function pageHead(html: string): Stability & { declaration: string; source: SourceLink | undefined } {
  const head = html.split(/<details class="toggle top-doc"|<h2 /, 1)[0];
  const declaration = /<pre class="rust item-decl"><code>(.*?)<\/code><\/pre>/s.exec(head)?.[1] ?? "";
  return { ...stabilityIn(head), declaration, source: sourceLinkIn(head) };
}

/** The parts of a page under the generated headings whose ids pass a test. */
export function under(html: string, ids: RegExp): string {
  return html
    .split(/(?=<h2 id="[^"]*" class="[^"]*section-header")/)
    .filter((part) => ids.test(/^<h2 id="([^"]*)"/.exec(part)?.[1] ?? ""))
    .join("");
}

export function sectionsIn(html: string): Section[] {
  const pattern = /<section id="([^"]+)"(.*?)<\/section>(<span class="item-info">.*?<\/div><\/span>)?/gs;
  return [...html.matchAll(pattern)].map(([, id, body, info]) => ({
    id,
    name: /\.(\w+)/.exec(id)?.[1] ?? "",
    header: /<h[34] class="code-header">(.*?)<\/h[34]>/s.exec(body)?.[1] ?? "",
    source: sourceLinkIn(body),
    ...stabilityIn(info ?? ""),
  }));
}

export function implsIn(html: string): ImplSection[] {
  const impls: ImplSection[] = [];
  for (const section of sectionsIn(html)) {
    if (section.id.startsWith("impl-")) impls.push({ ...section, members: [] });
    else impls.at(-1)?.members.push(section);
  }
  return impls;
}

/** A row of a module's page. `name` is `*` for a glob, and `href` is missing where the target is undocumented. */
export interface Listing {
  readonly name: string;
  readonly href: string | undefined;
  readonly reexport: boolean;
}

export function listingsIn(html: string): Listing[] {
  const rows = under(html, /^(?!primitives|keywords|attribute-docs)./).matchAll(
    /<dt(?: id="reexport\.(\w+)[^"]*")?(?: class="deprecated")?>(.*?)<\/dt>/gs,
  );
  return [...rows].map(([, alias, row]) => {
    const href = /<a class="\w+" href="([^"]+)"/.exec(row)?.[1];
    const reexport = row.startsWith("<code>");
    const own = /(\w+)(?:\/index)?\.html$/.exec(href ?? "")?.[1] ?? "";
    return { name: reexport ? (alias ?? (row.includes("::*;") ? "*" : "_")) : own, href, reexport };
  });
}
