import type { TypedPattern } from "../../patterns/typed-pattern.js";
import { type Def, type EnumDef, moduleOf } from "../../resolve/defs.js";
import { type VariantLike, variantsOf } from "../../types/adt.js";
import { fieldTypeIn } from "../../types/queries.js";
import { type AdtTy, type Ty, UNIT } from "../../types/ty.js";
import type { Presence, Shape } from "../../usefulness/model.js";
import type { BodyContext } from "../context.js";
import { isForeignOpenEnum, isHiddenVariant } from "./attributes.js";
import type { Emptiness } from "./emptiness.js";
import { integerShape } from "./integers.js";

/** Thrown on meeting a type whose error has been reported. rustc then says nothing about the match. */
export class BrokenType extends Error {}

/** Thrown when one pattern looks through a smart pointer, and another at the pointer's own fields. */
export class MixedDeref extends Error {
  constructor(
    readonly deref: TypedPattern,
    readonly direct: TypedPattern,
  ) {
    super();
  }
}

/**
 * One way to settle everything unknown in a match. A wary reading takes unknown types to have values and unknown
 * patterns to match none of them; a hopeful one takes the opposite. The truth lies between the two.
 */
export class Reading {
  /** The cause of the first unknown thing that had to be settled. */
  doubt: string | undefined = undefined;
  /** Whether a pattern or the form of a type was unknown, so that missing cases may be spelt wrongly. */
  vague = false;

  constructor(
    readonly cx: BodyContext,
    readonly hopeful: boolean,
  ) {}

  isEmpty(emptiness: Emptiness): boolean {
    if (typeof emptiness === "boolean") return emptiness;
    this.doubt ??= emptiness.cause;
    return this.hopeful;
  }
}

const UNLISTABLE = { kind: "unlistable" } as const;
const EMPTY = { kind: "empty" } as const;
const NO_SLOTS: readonly Slot[] = [];
const ONE: readonly Presence[] = ["shown"];
const NONE: readonly Presence[] = ["empty"];
/** rustc lists `true` first. */
const BOOLEAN: Shape<Slot> = { kind: "variants", variants: ["shown", "shown"], fields: () => NO_SLOTS };

/** The latest answer for each enum without arguments, so that many small tests on a large enum stay cheap. */
const presences = new WeakMap<EnumDef, { readonly module: Def; readonly presence: readonly Presence[] }>();

/** A part of the matched value: what the engine knows as a type. Its own parts are made when first asked for. */
export class Slot {
  /** What a `box` or deref pattern finds here. Such a slot has that one field in place of its own. */
  target: Slot | undefined = undefined;
  /** The latest pattern here that names a struct or variant, or that dereferences. */
  lastPattern: TypedPattern | undefined = undefined;
  /** Whether its type was unknown, and has been made out from the patterns. It may really be behind references. */
  guessed = false;
  private cachedShape: Shape<Slot> | undefined = undefined;
  private readonly fieldsByVariant: (readonly Slot[] | undefined)[] = [];

  constructor(
    readonly reading: Reading,
    public ty: Ty,
    /** A private field that has no values. We must not let on, so it is a type of which nothing is known. */
    readonly secret = false,
  ) {}

  get shape(): Shape<Slot> {
    this.cachedShape ??= this.findShape();
    return this.cachedShape;
  }

  /** The struct, union or enum variant that an index means here. */
  variant(index: number): VariantLike | undefined {
    return this.ty.kind === "adt" && !this.target ? variantsOf(this.ty.def)[index] : undefined;
  }

  /** The fields of a variant or tuple; else the one thing that is pointed to, or the element. */
  fields(index = 0): readonly Slot[] {
    if (this.target) return [this.target];
    const variant = this.variant(index);
    if (variant?.fields.length === 0) return NO_SLOTS;
    this.fieldsByVariant[index] ??= variant
      ? this.fieldsOf(variant)
      : this.ty.args.map((ty) => new Slot(this.reading, ty));
    return this.fieldsByVariant[index];
  }

  private fieldsOf(variant: VariantLike): Slot[] {
    const { owner, emptiness } = this.reading.cx;
    return variant.fields.map((field) => {
      const ty = fieldTypeIn(owner, field, this.ty.args);
      if (emptiness.sees(field)) return new Slot(this.reading, ty);
      const empty = emptiness.ofType(ty);
      // The library's private fields have unknown types, which must not make us doubt anything.
      return typeof empty === "boolean" ? new Slot(this.reading, ty, empty) : new Slot(this.reading, UNIT);
    });
  }

  private findShape(): Shape<Slot> {
    const { ty, reading } = this;
    if (this.secret) return UNLISTABLE;
    if (this.target) return this.variants(ONE, true);
    switch (ty.kind) {
      case "bool":
        return BOOLEAN;
      case "int":
      case "char":
        return integerShape(ty);
      case "ref":
        return this.variants(ONE, true);
      case "tuple":
        return this.variants(this.isEmpty(reading.cx.emptiness.ofType(ty)) ? NONE : ONE, false);
      case "adt":
        return this.adtShape(ty);
      case "slice":
      case "array": {
        const length = ty.kind === "array" && ty.length.kind === "const" ? Number(ty.length.def) : undefined;
        if (ty.kind === "array" && ty.length.kind === "unknown") reading.doubt ??= ty.length.cause;
        const emptyElement = this.isEmpty(reading.cx.emptiness.ofType(ty.element));
        return { kind: "sequence", element: this.fields()[0], length, emptyElement };
      }
      default:
        return this.isEmpty(reading.cx.emptiness.ofType(ty)) ? EMPTY : UNLISTABLE;
    }
  }

  private adtShape(ty: AdtTy): Shape<Slot> {
    const { def, args } = ty;
    const { emptiness } = this.reading.cx;
    if (def.kind !== "enum")
      return this.variants(this.isEmpty(emptiness.ofType(ty)) ? NONE : ONE, def.kind === "union");
    const open = isForeignOpenEnum(def);
    if (def.variants.length === 0 && !open) return EMPTY;
    return this.variants(this.presenceOf(def, args), false, open);
  }

  private presenceOf(def: EnumDef, args: readonly Ty[]): readonly Presence[] {
    const { emptiness, session, owner } = this.reading.cx;
    const module = moduleOf(owner);
    const cached = presences.get(def);
    if (cached?.module === module && !this.guessed) return cached.presence;
    let certain = args.length === 0 && !this.guessed;
    const presence = def.variants.map((variant): Presence => {
      const empty = emptiness.ofVariant(variant, args);
      certain &&= typeof empty === "boolean";
      if (this.isEmpty(empty)) return "empty";
      return isHiddenVariant(variant, session.features) ? "hidden" : "shown";
    });
    if (certain && !def.library) presences.set(def, { module, presence });
    return presence;
  }

  private variants(variants: readonly Presence[], indirect: boolean, open = false): Shape<Slot> {
    const overlaid = this.ty.kind === "adt" && this.ty.def.kind === "union";
    return { kind: "variants", variants, fields: (index) => this.fields(index), open, indirect, overlaid };
  }

  private isEmpty(emptiness: Emptiness): boolean {
    return (!this.guessed || this.reading.hopeful) && this.reading.isEmpty(emptiness);
  }
}
