/** How a variant is treated when no pattern names it: listed, lumped under `_`, or known to have no values. */
export type Presence = "shown" | "hidden" | "empty";

/** An enum. A struct or a tuple is an enum of one variant, and a boolean is one of two. */
export interface VariantsShape<Type> {
  readonly kind: "variants";
  readonly variants: readonly Presence[];
  fields(variant: number): readonly Type[];
  /** Whether more variants may exist, so that only a wildcard completes a match. */
  readonly open?: boolean;
  /** Whether the fields may hold invalid data, as behind a pointer. Their empty cases then need arms too. */
  readonly indirect?: boolean;
  /** Whether the fields share their storage, so that a witness should name only one of them. */
  readonly overlaid?: boolean;
}

/** Both ends are included. */
export interface IntegerRange {
  readonly lo: bigint;
  readonly hi: bigint;
}

export interface IntegersShape {
  readonly kind: "integers";
  /** Disjoint and ascending. */
  readonly ranges: readonly IntegerRange[];
}

export interface SequenceShape<Type> {
  readonly kind: "sequence";
  readonly element: Type;
  /** Left out when any length is possible. */
  readonly length?: number | undefined;
  readonly emptyElement?: boolean;
}

/** The ways to build a value of a type. Strings, floats and abstract types are `unlistable`. */
export type Shape<Type> =
  | VariantsShape<Type>
  | IntegersShape
  | SequenceShape<Type>
  | { readonly kind: "unlistable" }
  | { readonly kind: "empty" };

/** `source` is the caller's own, and comes back untouched in reports. */
export type Pattern<Source = unknown> = { readonly source?: Source } & (
  | { readonly kind: "wildcard" }
  | { readonly kind: "or"; readonly alternatives: readonly Pattern<Source>[] }
  /** A field that is left out matches anything. */
  | { readonly kind: "variant"; readonly index: number; readonly fields: readonly (Pattern<Source> | undefined)[] }
  /** `hi` is included. `exclusive` says that the user wrote `hi + 1` as an excluded end, which may leave a gap. */
  | { readonly kind: "range"; readonly lo: bigint; readonly hi: bigint; readonly exclusive?: boolean }
  /** With a suffix, even an empty one, any number of elements may stand between it and the prefix. */
  | {
      readonly kind: "sequence";
      readonly prefix: readonly Pattern<Source>[];
      readonly suffix?: readonly Pattern<Source>[] | undefined;
    }
  /** One value of an unlistable type. */
  | { readonly kind: "constant"; readonly value: string | number }
  /** The numbers of an unlistable type from `lo` to `hi`. */
  | { readonly kind: "interval"; readonly lo: number; readonly hi: number; readonly exclusive?: boolean }
  /** A test that we cannot see into. It covers nothing, and only a wildcard covers it. */
  | { readonly kind: "opaque" }
);

export type PatternOf<Kind extends Pattern["kind"], Source> = Extract<Pattern<Source>, { kind: Kind }>;

export interface Arm<Source = unknown> {
  readonly pattern: Pattern<Source>;
  /** A guard may fail, so its arm covers nothing. */
  readonly guarded?: boolean;
}

export interface Match<Type, Source = unknown> {
  readonly type: Type;
  readonly arms: readonly Arm<Source>[];
  shapeOf(type: Type): Shape<Type>;
  /** Whether the matched place itself may hold invalid data. */
  readonly indirect?: boolean;
  /** Empty cases never need an arm, and an arm for one is redundant wherever the data is valid. */
  readonly strictEmptiness?: boolean;
  /** How much work to do before `TooComplex` is thrown. The default takes a second or two. */
  readonly stepLimit?: number;
  /**
   * How many missing cases to spell out, 1,000 by default: there can be exponentially many.
   * With 0 they are not counted either, and `missingCount` says only whether there are any.
   */
  readonly witnessLimit?: number;
}

/** A set of values that are built in the same way. */
export type Constructor =
  | { readonly kind: "variant"; readonly index: number }
  | { readonly kind: "range"; readonly lo: bigint; readonly hi: bigint }
  /** `length` elements; or, where `rest` is set, at least that many, with the surplus at that index. */
  | { readonly kind: "sequence"; readonly length: number; readonly rest: number | undefined }
  | { readonly kind: "constant"; readonly value: string | number }
  /**
   * `wildcard` is any value, `unlisted` one that no pattern can name, `hidden` any of the hidden variants,
   * and `never` stands where there is no valid value.
   */
  | { readonly kind: "wildcard" | "unlisted" | "hidden" | "never" };

/** Values that no arm matches, in the form of a pattern. */
export interface Witness<Type> {
  readonly type: Type;
  readonly head: Constructor;
  readonly fields: readonly Witness<Type>[];
  /** Whether no pattern names `head`, so that all of its values are meant. */
  readonly whole: boolean;
}

/** An arm's whole pattern, or one alternative in it, that no value reaches. */
export interface Redundancy<Source> {
  readonly arm: number;
  readonly pattern: Pattern<Source>;
  /** Earlier patterns that take its values, in order. There are none when it has no values. */
  readonly coveredBy: readonly Pattern<Source>[];
}

/**
 * A likely slip at the end of a range. In an `overlap`, `value` is the only one that `pattern` shares with the earlier
 * `others`. In a `gap`, it is the unmatched excluded end of `pattern`, and `others` start right after it.
 */
export interface RangeSlip<Type, Source> {
  readonly kind: "overlap" | "gap";
  readonly type: Type;
  readonly value: bigint;
  readonly pattern: Pattern<Source>;
  readonly others: readonly Pattern<Source>[];
}

export interface Analysis<Type, Source> {
  readonly missing: readonly Witness<Type>[];
  /** How many missing cases there are, those past `witnessLimit` included. None if the match is exhaustive. */
  readonly missingCount: number;
  readonly redundant: readonly Redundancy<Source>[];
  readonly slips: readonly RangeSlip<Type, Source>[];
  /** The work done, in the unit of `stepLimit`. */
  readonly steps: number;
}
