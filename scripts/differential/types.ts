import type { Random } from "./random.js";

export interface Variant {
  readonly path: string;
  readonly form: "unit" | "tuple" | "named";
  readonly fields: readonly Type[];
  /** Whether there is one more field, which is private. */
  readonly sealed?: boolean;
}

/** `text` is how Rust writes the type. All are `Copy`, so that no borrow error can come between us and rustc. */
export type Type = { readonly text: string } & (
  | { readonly kind: "scalar"; readonly ordered: boolean; readonly values: readonly string[] }
  | { readonly kind: "adt"; readonly variants: readonly Variant[] }
  | { readonly kind: "union"; readonly fields: readonly Type[] }
  | { readonly kind: "tuple"; readonly fields: readonly Type[] }
  | { readonly kind: "ref"; readonly inner: Type }
  | { readonly kind: "list"; readonly element: Type; readonly length: number | undefined }
);

/** The values are in ascending order, and close together so that ranges touch and overlap. */
function scalar(text: string, values: string, ordered = true): Type {
  return { kind: "scalar", text, ordered, values: values.split(" ") };
}

export const BOOL = scalar("bool", "false true", false);
export const U8 = scalar("u8", "0 1 2 3 4 b'a' 127 254 u8::MAX");
const VOID: Type = { kind: "adt", text: "Void", variants: [] };
const SCALARS = [
  U8,
  scalar("i8", "i8::MIN -127 -2 -1 0 1 2 126 127"),
  scalar("u32", "0 1 2 3 9 10 11 0xFFFF_FFFE u32::MAX"),
  scalar("i64", "i64::MIN -1 0 1 2 3 i64::MAX"),
  scalar("u128", "0 1 2 340282366920938463463374607431768211454 u128::MAX"),
  scalar("i128", "i128::MIN -1 0 1 170141183460469231731687303715884105726 i128::MAX"),
  scalar("usize", "0 1 2 3 4 usize::MAX"),
  scalar("isize", "isize::MIN -1 0 1 2 isize::MAX"),
  scalar("char", String.raw`'\0' '\t' '\'' 'a' 'b' 'c' 'z' 'é' '\u{D7FF}' '\u{E000}' char::MAX`),
  scalar("f64", "-1.5 0.0 1.0 2.0 1e10"),
  scalar("f32", "-1.0 0.0 0.1 2.5 f32::INFINITY"),
  scalar("&'static str", '"" "a" "b" "ab"', false),
];

function libraryEnum(text: string, names: string): Type {
  const variants = names.split(" ").map((name): Variant => ({ path: `${text}::${name}`, form: "unit", fields: [] }));
  return { kind: "adt", text, variants };
}

const LIBRARY_ENUMS = [
  libraryEnum("std::cmp::Ordering", "Less Equal Greater"),
  libraryEnum("std::sync::atomic::Ordering", "Relaxed Release Acquire AcqRel SeqCst"),
  libraryEnum("std::num::FpCategory", "Nan Infinite Zero Subnormal Normal"),
  { kind: "adt", text: "std::convert::Infallible", variants: [] } satisfies Type,
];

const DERIVES = "#[derive(Clone, Copy)]";

/** The types of one file. */
export class Universe {
  readonly declarations = [`${DERIVES} pub enum Void {}`];
  private readonly declared: Type[] = [];

  constructor(private readonly random: Random) {
    for (let index = 0; index < 14; index++) this.declared.push(this.declare(index));
  }

  type(depth: number): Type {
    const { random } = this;
    const inner = (): Type => this.type(depth - 1);
    const nested = depth > 0 ? 1 : 0;
    return random.weighted<Type>(
      [4, () => BOOL],
      [6, () => random.pick(SCALARS)],
      [1, () => VOID],
      [1, () => random.pick(LIBRARY_ENUMS)],
      [this.declared.length > 0 ? 5 : 0, () => random.pick(this.declared)],
      [6 * nested, () => tuple(random.several(random.percent(10) ? 0 : 2, 3, inner))],
      [3 * nested, () => option(inner())],
      [2 * nested, () => result(inner(), inner())],
      [2 * nested, () => reference(inner())],
      [2 * nested, () => list(inner(), random.pick([0, 1, 2, 3, 9]))],
      [3 * nested, () => reference(list(random.percent(25) ? U8 : inner(), undefined))],
    );
  }

  private declare(index: number): Type {
    return this.random.weighted<Type>(
      [8, () => this.declareEnum(`E${index}`)],
      [4, () => this.declareStruct(`S${index}`)],
      [1, () => this.declareSealed(`P${index}`)],
      [1, () => this.declareUnion(`U${index}`)],
    );
  }

  private variant(path: string): Variant {
    const form = this.random.pick(["unit", "unit", "tuple", "tuple", "named"] as const);
    return {
      path,
      form,
      fields: form === "unit" ? [] : this.random.several(0, 3, () => this.type(this.random.below(2))),
    };
  }

  private declareEnum(text: string): Type {
    const variants = this.random.several(1, 6, (index) => this.variant(`${text}::${"ABCDEF"[index]}`));
    const lines = variants.map((variant) => `    ${variant.path.at(-1)}${fieldList(variant)},\n`);
    this.declarations.push(`${DERIVES}\npub enum ${text} {\n${lines.join("")}}`);
    return { kind: "adt", text, variants };
  }

  private declareStruct(text: string): Type {
    const variant = this.variant(text);
    this.declarations.push(`${DERIVES}\npub struct ${text}${fieldList(variant)}${variant.form === "named" ? "" : ";"}`);
    return { kind: "adt", text, variants: [variant] };
  }

  /** A struct that has no values, though only its own module may know that. */
  private declareSealed(name: string): Type {
    const text = `${name.toLowerCase()}::${name}`;
    const struct = `${DERIVES} pub struct ${name} { pub f0: bool, secret: super::Void }`;
    this.declarations.push(`pub mod ${name.toLowerCase()} {\n    ${struct}\n}`);
    return { kind: "adt", text, variants: [{ path: text, form: "named", fields: [BOOL], sealed: true }] };
  }

  private declareUnion(text: string): Type {
    const fields = this.random.several(1, 2, () => this.type(0));
    this.declarations.push(`${DERIVES}\npub union ${text}${fieldList({ path: text, form: "named", fields })}`);
    return { kind: "union", text, fields };
  }
}

function fieldList({ form, fields }: Variant): string {
  if (form === "unit") return "";
  if (form === "tuple") return `(${fields.map((field) => field.text).join(", ")})`;
  return ` { ${fields.map((field, index) => `f${index}: ${field.text}`).join(", ")} }`;
}

export function parenthesized(items: readonly string[]): string {
  return `(${items.join(", ")}${items.length === 1 && items[0] !== ".." ? "," : ""})`;
}

function tuple(fields: Type[]): Type {
  return { kind: "tuple", text: parenthesized(fields.map((field) => field.text)), fields };
}

function option(inner: Type): Type {
  const variants: Variant[] = [
    { path: "None", form: "unit", fields: [] },
    { path: "Some", form: "tuple", fields: [inner] },
  ];
  return { kind: "adt", text: `Option<${inner.text}>`, variants };
}

function result(ok: Type, error: Type): Type {
  const variants: Variant[] = [
    { path: "Ok", form: "tuple", fields: [ok] },
    { path: "Err", form: "tuple", fields: [error] },
  ];
  return { kind: "adt", text: `Result<${ok.text}, ${error.text}>`, variants };
}

function reference(inner: Type): Type {
  return { kind: "ref", text: `&'static ${inner.text}`, inner };
}

function list(element: Type, length: number | undefined): Type {
  return { kind: "list", text: `[${element.text}${length === undefined ? "" : `; ${length}`}]`, element, length };
}
