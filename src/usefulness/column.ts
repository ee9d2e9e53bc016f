import type { Constructor, Match, Shape } from "./model.js";

/** A part of the matched value that is still to be examined. Columns form a stack, and `next` is the one beneath. */
export class Column<Type> {
  /** How many columns lie beneath. It stays the same while those above come and go, so rows refer to it. */
  readonly position: number;
  private cachedShape: Shape<Type> | undefined = undefined;

  constructor(
    private readonly match: Match<Type>,
    readonly type: Type,
    /** Whether the data here is known to be a valid value of its type. */
    readonly valid: boolean,
    readonly isRoot: boolean,
    readonly next: Column<Type> | undefined,
  ) {
    this.position = next === undefined ? 0 : next.position + 1;
  }

  static root<Type>(match: Match<Type>): Column<Type> {
    return new Column(match, match.type, !match.indirect, true, undefined);
  }

  get shape(): Shape<Type> {
    this.cachedShape ??= this.match.shapeOf(this.type);
    return this.cachedShape;
  }

  /** Whether a match may leave out the cases that have no values. */
  get mayOmitEmpty(): boolean {
    return this.valid || this.trustsEmptiness;
  }

  /** Whether a pattern for a case that has no values is redundant. */
  get forbidsEmpty(): boolean {
    return this.valid && this.trustsEmptiness;
  }

  private get trustsEmptiness(): boolean {
    return this.match.strictEmptiness === true || (this.isRoot && this.shape.kind === "empty");
  }

  /** The stack with this column replaced by the given fields, the first on top. */
  open(fields: readonly Type[]): Column<Type> | undefined {
    if (fields.length === 0) return this.next;
    const shape = this.shape;
    const valid = this.valid && !(shape.kind === "variants" && shape.indirect);
    let top = this.next;
    for (let index = fields.length - 1; index >= 0; index--) {
      top = new Column(this.match, fields[index], valid, false, top);
    }
    return top;
  }
}

const NO_FIELDS: readonly never[] = [];

export function fieldTypes<Type>(shape: Shape<Type>, head: Constructor): readonly Type[] {
  if (head.kind === "variant" && shape.kind === "variants") return shape.fields(head.index);
  if (head.kind === "sequence" && shape.kind === "sequence") return new Array<Type>(head.length).fill(shape.element);
  return NO_FIELDS;
}
