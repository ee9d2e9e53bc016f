/** Types as rustc writes them in messages. */

import { printedPath } from "../resolve/def-path.js";
import { type AdtDef, containerOf, type Def, type TraitDef } from "../resolve/defs.js";
import { extendBackWhile, fileOf } from "../source/source-map.js";
import { hi, lo, type Span, withHi } from "../source/span.js";
import type * as ast from "../syntax/ast.js";
import { printTuple } from "../syntax/print/index.js";
import { writtenBounds } from "./bounds.js";
import { eraseLifetimes, resolved, sameType, substitute } from "./fold.js";
import { firstOwnParam, paramsOf } from "./generics.js";
import { rangeOf } from "./integers.js";
import { isFnTrait, libraryName } from "./lang.js";
import { fnQualifiers } from "./lower/types.js";
import { substitutePredicate } from "./predicate.js";
import { nameLifetimes } from "./print-binders.js";
import { declaredType, defaultOf } from "./signatures.js";
import { callSignature } from "./solve/builtin.js";
import {
  type ConstTy,
  type DynTy,
  type FnItemTy,
  type FutureTy,
  isUnit,
  type OpaqueTy,
  type ProjectionTy,
  primitiveTy,
  type Ty,
  UNIT,
} from "./ty.js";

interface Style {
  /** Whether `'static` is left out even where it was kept to tell a signature's lifetimes apart. */
  readonly erased: boolean;
  /** Whether items go by their names alone, and signatures have no `for<'a>`. */
  readonly bare: boolean;
  /** How many more types may be printed before the compound ones become `...`. */
  room: number;
}

const FULL: Style = { erased: false, bare: false, room: Number.POSITIVE_INFINITY };
let style = FULL;

function printIn(chosen: Style, ty: Ty): string {
  style = chosen;
  try {
    return print(ty);
  } finally {
    style = FULL;
  }
}

/** A type with the lifetimes that were written in it. */
export function printTy(ty: Ty): string {
  return print(resolved(ty));
}

/** A type as it is printed once inference is over: `&str`, `Cow<'_, str>`. */
export function printErased(ty: Ty): string {
  return printIn({ ...FULL, erased: true }, eraseLifetimes(resolved(ty)));
}

/** A label shows this many characters of a type if it can, and never more than this many of its parts. */
const LABEL_WIDTH = 40;
const LABEL_PARTS = 50;

/** A type as a label has it: no lifetimes, no paths even where a name is not unique, and cut short if it is long. */
export function printBare(type: Ty): string {
  const ty = eraseLifetimes(resolved(type));
  let text = printIn({ ...FULL, erased: true, bare: true }, ty);
  for (let room = LABEL_PARTS; room >= 0 && text.length > LABEL_WIDTH; room--)
    text = printIn({ erased: true, bare: true, room }, ty);
  return text;
}

function pathOf(def: Def): string {
  return style.bare ? def.name : printedPath(def);
}

/** The `async` or `async move` that opens a block. */
export function keywordOf({ span, block }: ast.BlockExpr): Span {
  return withHi(span, lo(extendBackWhile(block.span, (character) => /\s/.test(character))));
}

function list(types: readonly Ty[]): string {
  return types.map(print).join(", ");
}

function angled(parts: readonly string[]): string {
  return parts.length === 0 ? "" : `<${parts.join(", ")}>`;
}

const NEVER_CUT = new Set<Ty["kind"]>(["bool", "char", "str", "never", "int", "float", "array", "slice", "var"]);

function print(ty: Ty): string {
  if (ty.kind === "const") return printConst(ty);
  if (style.room < 0 && !NEVER_CUT.has(ty.kind) && !isUnit(ty)) return "...";
  style.room--;
  switch (ty.kind) {
    case "adt":
      return pathOf(ty.def) + angled([...lifetimesOf(ty.def, ty.lifetimes), ...shownArgs(ty.def, ty.args).map(print)]);
    case "ref":
      return referencePrefix(ty) + print(ty.inner);
    case "ptr":
      return (ty.mutable ? "*mut " : "*const ") + print(ty.inner);
    case "slice":
      return `[${print(ty.element)}]`;
    case "array":
      return `[${print(ty.element)}; ${print(ty.length)}]`;
    case "tuple":
      return printTuple(ty.args.map(print));
    case "fn-ptr":
      return printSignature(`${ty.name}fn`, ty.args.slice(0, -1), ty.args[ty.args.length - 1]);
    case "fn-item":
      return printFnItem(ty);
    case "closure":
      return `{${ty.def.async ? "async " : ""}closure@${printPlace(ty.def.headSpan)}}`;
    case "future":
      return printFuture(ty);
    case "dyn":
      return printDyn(ty);
    case "opaque":
      return printOpaque(ty);
    case "projection":
      return printProjection(ty);
    case "var":
      return ty.def.sort === "general" ? "_" : ty.def.sort === "int" ? "{integer}" : "{float}";
    case "unknown":
      return "_";
    default:
      return ty.name;
  }
}

export function referencePrefix({ lifetimes: [lifetime], mutable }: Ty): string {
  const isShown = lifetime !== undefined && !(style.bare || (style.erased && lifetime === "'static"));
  return `&${isShown ? `${lifetime} ` : ""}${mutable ? "mut " : ""}`;
}

export function lifetimesOf(def: AdtDef | TraitDef, written: readonly string[]): string[] {
  return def.node.generics.params
    .filter((param) => param.sort === "lifetime")
    .map((_, index) => written[index] ?? "'_");
}

/** An item's own arguments, without those at the end that are the defaults. */
export function shownArgs(def: Def, args: readonly Ty[]): readonly Ty[] {
  const first = firstOwnParam(def);
  let count = def.generics.length;
  for (; count > 0; count--) {
    const fallback = defaultOf(def.generics[count - 1]);
    if (fallback === undefined || !sameType(substitute(fallback, args), args[first + count - 1])) break;
  }
  return args.slice(first, first + count);
}

function printSignature(head: string, written: readonly Ty[], result: Ty): string {
  const { binder, inputs, output } = style.bare
    ? { binder: "", inputs: written, output: result }
    : nameLifetimes(written, result);
  return `${binder}${head}(${list(inputs)})${isUnit(output) ? "" : ` -> ${print(output)}`}`;
}

interface Binding {
  readonly name: string;
  readonly value: Ty;
}

/** `Trait<A, Name = B>` or `Fn(A) -> B`. The arguments start with `Self`. */
function printTrait(trait: TraitDef, args: readonly Ty[], bindings: readonly Binding[] = []): string {
  if (isFnTrait(trait) && args[1].kind === "tuple" && bindings.length > 0)
    return printSignature(trait.name, args[1].args, bindings[0].value);
  const named = bindings.map(({ name, value }) => `${name} = ${print(value)}`);
  return pathOf(trait) + angled([...lifetimesOf(trait, []), ...shownArgs(trait, args).map(print), ...named]);
}

function printDyn(ty: DynTy): string {
  const { principal, bindings, markers } = ty.def;
  const count = ty.args.length - bindings.length;
  const values = bindings.map(({ name }, index) => ({ name, value: ty.args[count + index] }));
  const first = principal ? [printTrait(principal, [ty, ...ty.args.slice(0, count)], values)] : [];
  const text = `dyn ${[...first, ...markers.map(pathOf).sort(), ...ty.lifetimes].join(" + ")}`;
  return ty.lifetimes.length > 0 ? `(${text})` : text;
}

function printOpaque(ty: OpaqueTy): string {
  const bounds = writtenBounds(ty.def)
    .filter(({ args }) => args[0].def === ty.def)
    .map((bound) => substitutePredicate(bound, ty.args));
  const traits: { trait: TraitDef; args: readonly Ty[]; bindings: Binding[] }[] = [];
  for (const { trait, args, member, value } of bounds) {
    if (member && value) traits.at(-1)?.bindings.push({ name: member.name, value });
    else if (trait && libraryName(trait) !== "Sized") traits.push({ trait, args, bindings: [] });
  }
  const outlives = ty.def.node.bounds.flatMap((bound) =>
    bound.kind === "lifetime" ? [` + ${bound.name === "'static" ? bound.name : "'_"}`] : [],
  );
  return `impl ${traits.map(({ trait, args, bindings }) => printTrait(trait, args, bindings)).join(" + ") || "Sized"}${outlives.join("")}`;
}

function printProjection({ def, args }: ProjectionTy): string {
  return `<${print(args[0])} as ${printTrait(def.parent as TraitDef, args)}>::${def.name}${angled(shownArgs(def, args).map(print))}`;
}

const ESCAPES: Readonly<Record<string, string>> = { "\0": "0", "\t": "t", "\n": "n", "\r": "r", "'": "'", "\\": "\\" };

export function printChar(code: number): string {
  const character = String.fromCodePoint(code);
  if (character in ESCAPES) return `'\\${ESCAPES[character]}'`;
  const unprintable = character !== " " && /[\p{C}\p{Z}\p{Grapheme_Extend}]/u.test(character);
  return unprintable ? `'\\u{${code.toString(16)}}'` : `'${character}'`;
}

function printConst({ def: value, name }: ConstTy): string {
  if (name === "bool") return value === 0n ? "false" : "true";
  if (name === "char") return printChar(Number(value));
  const type = primitiveTy(name);
  const { min, max } = type.kind === "int" ? rangeOf(type) : { min: undefined, max: undefined };
  if (value === max) return `${name}::MAX`;
  return value === min && value < 0n ? `${name}::MIN` : value.toString();
}

function printFuture({ def: node, args }: FutureTy): string {
  if (node.kind === "fn-item" || node.kind === "call") return `impl Future<Output = ${print(args[0])}>`;
  return node.kind === "closure"
    ? `{async closure body@${printPlace(node.body.span)}}`
    : `{async block@${printPlace(keywordOf(node))}}`;
}

function printPlace(span: Span): string {
  const file = fileOf(span);
  if (file === undefined) return "";
  const [start, end] = [file.locate(lo(span)), file.locate(hi(span))];
  return `${file.name}:${start.line}:${start.column + 1}: ${end.line}:${end.column + 1}`;
}

function turbofish(args: readonly Ty[]): string {
  return args.length === 0 ? "" : `::<${list(args)}>`;
}

/** The path of a function or constant with its arguments: `Option::<u8>::Some`, `<T as Default>::default`. */
export function printValuePath(def: Def, args: readonly Ty[]): string {
  const owner = def.kind === "variant" ? def.parent : containerOf(def);
  if (owner === undefined) return pathOf(def) + turbofish(args);
  const own = def.name + turbofish(args.slice(paramsOf(owner).length));
  if (owner.kind === "trait") return `<${print(args[0])} as ${printTrait(owner, args)}>::${own}`;
  const self = substitute(declaredType(owner), args);
  return `${self.kind === "adt" ? pathOf(self.def) + turbofish(shownArgs(self.def, self.args)) : `<${print(self)}>`}::${own}`;
}

function printFnItem(ty: FnItemTy): string {
  const signature = callSignature(ty);
  const qualifiers = ty.def.kind === "function" ? fnQualifiers(ty.def.node.unsafe, ty.def.node.abi) : "";
  return `${printSignature(`${qualifiers}fn`, signature?.inputs ?? [], signature?.output ?? UNIT)} {${printValuePath(ty.def, ty.args)}}`;
}
