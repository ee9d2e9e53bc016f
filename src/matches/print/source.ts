/** Missing cases as patterns that compile at a given place. rustc's own are for reading, and often do not. */
import { fullPath } from "../../resolve/def-path.js";
import { type AdtDef, type Def, Definition, isAccessible, isWithin } from "../../resolve/defs.js";
import { lookupLexically } from "../../resolve/lexical.js";
import { lookup } from "../../resolve/lookup.js";
import { type Scope, TYPES } from "../../resolve/scope.js";
import type { Span } from "../../source/span.js";
import { printIdent, printTuple } from "../../syntax/print/index.js";
import { adtOf, type VariantLike } from "../../types/adt.js";
import type { Witness } from "../../usefulness/index.js";
import { isForeignNonExhaustive, isUnstable } from "../model/attributes.js";
import type { Slot } from "../model/slot.js";
import { printRange } from "./values.js";
import { printPointer, printSequence } from "./witness.js";

/** Whatever cannot be named there becomes `_`, which only makes the pattern match more. */
export class SourcePrinter {
  private readonly paths = new Map<AdtDef, string | undefined>();

  constructor(
    private readonly scope: Scope,
    private readonly place: Span,
  ) {}

  print(witness: Witness<Slot>): string {
    const { type, head, fields } = witness;
    // No value lies below `isize::MIN`, so Rust rejects the exclusive range.
    if (head.kind === "range") return printRange(type.ty, head).replace(/^\.\.(?!=)/, "..=");
    if (head.kind === "sequence")
      return printSequence(
        witness,
        fields.map((item) => this.operand(item)),
        head.rest,
      );
    if (head.kind !== "variant") return "_";
    if (type.ty.kind === "bool") return head.index === 0 ? "true" : "false";
    if (type.ty.kind === "tuple") return printTuple(fields.map((field) => this.print(field)));
    const variant = type.variant(head.index);
    return variant ? this.printVariant(variant, witness) : printPointer(type, this.operand(fields[0]));
  }

  /** A range needs parentheses after `&`, and a half-open one in a slice. */
  private operand(witness: Witness<Slot>): string {
    const text = this.print(witness);
    return witness.head.kind === "range" && text.includes("..") ? `(${text})` : text;
  }

  private printVariant(variant: VariantLike, { type, fields }: Witness<Slot>): string {
    const path = this.variantPath(variant);
    if (path === undefined) return "_";
    const { features } = type.reading.cx.session;
    const usable = variant.fields.map((field) => this.sees(field) && !isUnstable(field, features));
    const texts = fields.map((field, at) => (usable[at] ? this.print(field) : "_"));
    const open = isForeignNonExhaustive(variant) || usable.includes(false);
    const { shape } = variant.node.data;
    if (shape !== "named" && !open) return shape === "unit" ? path : `${path}(${texts.join(", ")})`;
    const named = texts.flatMap((text, at) => (text === "_" ? [] : [`${this.name(variant.fields[at].name)}: ${text}`]));
    if (variant.kind === "union") return named.length > 0 ? `${path} { ${named[0]} }` : "_";
    if (open || named.length < texts.length) named.push("..");
    return named.length > 0 ? `${path} { ${named.join(", ")} }` : `${path} {}`;
  }

  private variantPath(variant: VariantLike): string | undefined {
    if (lookupLexically(this.scope, variant.name, TYPES)?.res === variant) return this.name(variant.name);
    const def = adtOf(variant);
    if (!this.paths.has(def)) this.paths.set(def, this.pathTo(def));
    const path = this.paths.get(def);
    return path && variant.kind === "variant" ? `${path}::${this.name(variant.name)}` : path;
  }

  private pathTo(def: AdtDef): string | undefined {
    if (lookupLexically(this.scope, def.name, TYPES)?.res === def) return this.name(def.name);
    const names = fullPath(def).split("::");
    const path = names.map((name) => this.name(name)).join("::");
    if (this.follow(lookupLexically(this.scope, names[0], TYPES)?.res, names.slice(1)) === def) return path;
    if (this.follow(this.scope.crate.root, names) === def) return `crate::${path}`;
    return def.library && !this.scope.crate.source?.noStd ? `::${path}` : undefined;
  }

  private follow(start: object | undefined, names: readonly string[]): object | undefined {
    let current = start;
    for (const name of names) {
      const binding =
        current instanceof Definition && current.contents ? lookup(current.contents, name, TYPES) : undefined;
      current = binding?.visibleIn && !isWithin(this.scope.module, binding.visibleIn) ? undefined : binding?.res;
    }
    return current;
  }

  private sees(field: Def): boolean {
    return field.parent?.kind === "variant" || isAccessible(field, this.scope.module);
  }

  private name(name: string): string {
    return printIdent({ name, span: this.place });
  }
}
