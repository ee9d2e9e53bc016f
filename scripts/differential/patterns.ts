import type { Random } from "./random.js";
import { parenthesized, type Type, U8, type Variant } from "./types.js";

type TypeOf<Kind extends Type["kind"]> = Extract<Type, { kind: Kind }>;

interface Place {
  readonly depth: number;
  /** Inside alternatives, where a variable would have to be bound in each. */
  readonly inAlternative: boolean;
  /** Under a reference that the pattern did not write, where edition 2024 allows no `&`. */
  readonly borrowed: boolean;
}

/** Writes random patterns for one function. */
export class PatternWriter {
  readonly constants: string[] = [];
  /** How many mistakes are still to be made. */
  mistakes = 0;
  private names = 0;

  constructor(
    private readonly random: Random,
    private readonly prefix: string,
  ) {}

  write(type: Type): string {
    const place = { depth: 0, inAlternative: false, borrowed: false };
    return this.random.percent(15) ? this.alternatives(type, place) : this.any(type, place);
  }

  private any(type: Type, outer: Place): string {
    const place = { ...outer, depth: outer.depth + 1 };
    if (this.mistakes > 0 && this.random.percent(25)) return this.mistake(type, place);
    const binds = place.inAlternative ? 0 : 1;
    return this.random.weighted(
      [place.depth === 1 ? 1 : 3 * place.depth, () => "_"],
      [binds, () => `${place.borrowed ? "" : this.random.pick(["", "", "ref ", "mut "])}${this.name()}`],
      [binds, () => `${this.name()} @ ${guardRange(this.specific(type, place))}`],
      [place.depth < 4 ? 2 : 0, () => `(${this.alternatives(type, place)})`],
      [22, () => this.specific(type, place)],
    );
  }

  private alternatives(type: Type, place: Place): string {
    return this.random.several(2, 3, () => this.any(type, { ...place, inAlternative: true })).join(" | ");
  }

  private specific(type: Type, place: Place): string {
    switch (type.kind) {
      case "scalar":
        return this.scalar(type);
      case "adt":
        return type.variants.length === 0 ? "_" : this.variant(this.random.pick(type.variants), place);
      case "union": {
        const index = this.random.below(type.fields.length);
        return `${type.text} { f${index}: ${this.any(type.fields[index], place)} }`;
      }
      case "tuple":
        return parenthesized(this.positional(type.fields, place));
      case "ref":
        return this.reference(type.inner, place);
      case "list":
        return this.list(type, place);
    }
  }

  private scalar({ text, values, ordered }: TypeOf<"scalar">): string {
    const { random } = this;
    const low = random.below(values.length - 1);
    const [lo, hi] = [values[low], values[random.between(low + 1, values.length - 1)]];
    const ranges = ordered ? 1 : 0;
    return random.weighted(
      [10, () => random.pick(values)],
      [1, () => this.constant(text, random.pick(values))],
      [5 * ranges, () => `${lo}..=${hi}`],
      [3 * ranges, () => `${lo}..${hi}`],
      [2 * ranges, () => `${hi}..`],
      [2 * ranges, () => `..=${lo}`],
      [ranges, () => `..${hi}`],
    );
  }

  private constant(type: string, value: string): string {
    const name = `${this.prefix}_${this.constants.length}`;
    this.constants.push(`const ${name}: ${type} = ${value};`);
    return name;
  }

  private variant({ path, form, fields, sealed }: Variant, place: Place): string {
    if (form === "unit") return path;
    if (form === "tuple") return `${path}(${this.positional(fields, place).join(", ")})`;
    const all = fields.map((field, index) => `f${index}: ${this.any(field, place)}`);
    const shown = all.filter(() => this.random.percent(80));
    if (this.random.percent(20)) shown.reverse();
    return `${path} { ${(sealed || shown.length < all.length ? [...shown, ".."] : shown).join(", ")} }`;
  }

  private positional(fields: readonly Type[], place: Place): string[] {
    const all = fields.map((field) => this.any(field, place));
    if (this.random.percent(85)) return all;
    const start = this.random.between(0, all.length);
    return all.toSpliced(start, this.random.between(0, all.length - start), "..");
  }

  private reference(inner: Type, place: Place): string {
    const isBytes = inner.kind === "list" && inner.element === U8 && inner.length === undefined;
    if (isBytes && this.random.percent(40)) return this.random.pick(['b""', 'b"a"', 'b"aa"', String.raw`b"\0\x01"`]);
    if (!place.borrowed && this.random.percent(50)) return `&${guardRange(this.specific(inner, place))}`;
    const seesThrough = inner.kind !== "scalar" && inner.kind !== "ref";
    return seesThrough ? this.specific(inner, { ...place, borrowed: true }) : "_";
  }

  private list({ element, length }: TypeOf<"list">, place: Place): string {
    const { random } = this;
    const item = (): string => guardRange(this.any(element, place));
    if ((length ?? 0) < 4 && random.percent(50))
      return `[${random.several(length ?? 0, length ?? 3, item).join(", ")}]`;
    const items = random.several(0, Math.min(length ?? 3, 3), item);
    return `[${items.toSpliced(random.between(0, items.length), 0, "..").join(", ")}]`;
  }

  private name(): string {
    return `value_${this.names++}`;
  }

  private mistake(type: Type, place: Place): string {
    this.mistakes--;
    const { random } = this;
    const mistakes = [random.pick(['"text"', "'c'", "1.5", "()", "(_, _, _, _)", "Some(_)", "[_]", "&_"])];
    if (!place.inAlternative) mistakes.push(`(${this.name()} | _)`);
    if (type.kind === "scalar" && type.ordered) {
      const [first, second] = type.values;
      mistakes.push(`${second}..=${first}`, `${second}..${second}`);
    }
    if (type.kind === "list" && type.length !== undefined) {
      mistakes.push(`[${"_, ".repeat(type.length + 1)}${random.pick(["", ".."])}]`);
    }
    if (type.kind === "adt" && type.variants.length > 0) {
      const { path, fields } = random.pick(type.variants);
      mistakes.push(
        `${path}(${"_, ".repeat(fields.length)}_)`,
        `${path} { nothing: _, .. }`,
        `${path} {}`,
        `${path}()`,
      );
      if (path.includes("::")) mistakes.push(path);
    }
    return random.pick(mistakes);
  }
}

/** A range needs parentheses after `&`, and a half-open one needs them in a slice. */
function guardRange(pattern: string): string {
  return /^[^([{]*(\.\.|'.*\.\.)/.test(pattern) ? `(${pattern})` : pattern;
}
