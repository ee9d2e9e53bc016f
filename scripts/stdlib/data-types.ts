import { addChild, type Catalog, type Entry, newEntry } from "./catalog.js";
import { anchored, concat, type Declaration, joined, type Place, placeOf, stabilityAttributes } from "./declaration.js";
import type { Docs, SourceLink } from "./docs.js";
import { type Body, declaredBody, type Member, variantBody } from "./fields.js";
import { pageHead } from "./page.js";
import { errorsOf } from "./rustc.js";
import { genericNames, linkedText, publicSignature } from "./signature.js";

/** Where a type is written: for one that a macro declares, in that macro if the file has only one such. */
function definitionOf(docs: Docs, link: SourceLink): Place {
  const lines = docs.sourceLines(link.file);
  const templates = lines.flatMap((line, index) => (line.includes("pub struct $") ? [index + 1] : []));
  const byMacro = !/^\s*pub /.test(lines[link.line - 1]) && templates.length === 1;
  return placeOf(docs, byMacro ? { ...link, line: templates[0] } : link);
}

function isConfiguredIn({ attributes }: Member): boolean {
  const condition = /#\[cfg\(.*?\)\]/s.exec(attributes)?.[0];
  return condition === undefined || errorsOf(`${condition} compile_error!("on");`, []) !== "";
}

/** The attributes in source text that bear on patterns. */
function marksIn(attributes: string): string {
  const marks = ["#[non_exhaustive]", "#[doc(hidden)]", "#[fundamental]"].filter((mark) => attributes.includes(mark));
  return marks.map((mark) => `${mark} `).join("");
}

function featureIn(attributes: string): string | undefined {
  return /#\[unstable\([^\]]*?feature = "(\w+)"/.exec(attributes)?.[1];
}

/**
 * Writes a struct, enum or union. Public types come from its page, where they are linked; the source adds what the
 * page omits: private fields, hidden variants, attributes and positions.
 */
export class DataTypeWriter {
  private readonly shown: string;
  /** The source from the start of the declaration's line, with string contents blanked so that brackets balance. */
  private readonly source: string;
  private readonly place: Place;

  constructor(
    private readonly catalog: Catalog,
    private readonly entry: Entry,
  ) {
    if (!entry.source) throw new Error(`${entry.path} has no source link`);
    const { docs } = catalog;
    const html = pageHead(docs.page(entry.page)).declaration;
    this.shown = linkedText(catalog, entry.page, html).replaceAll("/* private fields */", "_");
    this.place = definitionOf(docs, entry.source);
    entry.place = this.place;
    const lines = docs.sourceLines(this.place.file).slice(this.place.line - 1);
    this.source = lines.join("\n").replace(/"(?:[^"\\]|\\.)*"/gs, (text) => text.replace(/[^\w"\n]/g, " "));
  }

  write(): Declaration {
    const shown = declaredBody(this.shown, 0);
    if (!shown) throw new Error(`cannot read the declaration of ${this.entry.path}: ${this.shown}`);
    const written = declaredBody(this.source, this.place.column);
    const body = this.entry.kind === "enum" ? this.variants(shown, written) : this.fields(shown, written, false);
    if (this.entry.kind === "struct") this.entry.shape = shown.shape;
    if (shown.shape !== "struct") {
      const members = (written ?? shown).members;
      this.entry.constructible = members.every((field) => field.isPublic) && !this.marks().includes("non_exhaustive");
    }
    const head = publicSignature(this.shown.slice(0, shown.start).trim());
    const tail = this.shown.slice(shown.end).replace(";", "");
    const end = shown.shape === "struct" ? "" : `${publicSignature(tail, genericNames(this.shown))};`;
    return concat(anchored(this.marks() + stabilityAttributes(this.entry), head, this.place), body, end);
  }

  private marks(): string {
    const before = this.catalog.docs.sourceLines(this.place.file).slice(0, this.place.line - 1);
    const previousItemEnd = before.findLastIndex((line) => /[;{}]\s*$/.test(line));
    return marksIn(before.slice(previousItemEnd + 1).join("\n"));
  }

  private placeAt(offset: number): Place {
    const lines = this.source.slice(0, offset).split("\n");
    return { file: this.place.file, line: this.place.line + lines.length - 1, column: lines[lines.length - 1].length };
  }

  private variants(shown: Body, written: Body | undefined): Declaration {
    const variants = (written ?? shown).members.map((variant) => {
      const documented = shown.members.find((member) => member.name === variant.name);
      const writtenBody = written && variantBody(this.source, variant);
      const shownBody = documented && variantBody(this.shown, documented);
      const entry = this.variantEntry(variant);
      entry.shape = (writtenBody ?? shownBody)?.shape;
      entry.constructible = entry.shape !== "struct";
      entry.place = written && this.placeAt(variant.at);
      const discriminant = /^ = -?\d+$/.exec(documented?.rest ?? "")?.[0] ?? "";
      const name = anchored(marksIn(variant.attributes) + stabilityAttributes(entry), variant.name, entry.place);
      return concat(name, this.fields(shownBody, writtenBody, true), discriminant);
    });
    return concat(" { ", joined(variants, ", "), " }");
  }

  private variantEntry({ name, attributes }: Member): Entry {
    const documented = this.entry.children.get(`${name} type`)?.entry;
    if (documented) return documented;
    const facts = { hidden: true, unstable: featureIn(attributes) };
    const hidden = this.catalog.add(newEntry("variant", `${this.entry.path}::${name}`, facts));
    addChild(this.entry, name, hidden);
    return hidden;
  }

  private fields(shown: Body | undefined, written: Body | undefined, inVariant: boolean): Declaration {
    const body = written ?? shown;
    if (body === undefined || body.shape === "unit") return concat();
    const named = body.shape === "struct";
    const fields = body.members.filter(isConfiguredIn).map((field) => {
      if (field.name === "_") throw new Error(`cannot find the private fields of ${this.entry.path}`);
      const documented = shown?.members.find((member) => member.name === field.name && (inVariant || member.isPublic));
      const type = documented ? publicSignature(documented.rest, genericNames(this.shown)) : "_";
      const text = `${field.isPublic ? "pub " : ""}${named ? `${field.name}: ` : ""}${type}`;
      const stability = stabilityAttributes({ unstable: featureIn(field.attributes), deprecated: false });
      return anchored(marksIn(field.attributes) + stability, text, written && this.placeAt(field.at));
    });
    return named ? concat(" { ", joined(fields, ", "), " }") : concat("(", joined(fields, ", "), ")");
  }
}
