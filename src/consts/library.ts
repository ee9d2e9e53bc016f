/** The standard library's `const fn`s. Its declarations have no bodies, so the common ones are written out here. */

import { containerOf, type FunctionDef } from "../resolve/defs.js";
import { utf8Length } from "../source/file.js";
import type { Span } from "../source/span.js";
import { declaredType, signatureOf } from "../types/signatures.js";
import type { Ty } from "../types/ty.js";
import type { Run } from "./frame.js";
import { callIntegerMethod } from "./integer-methods.js";
import { layoutOf } from "./layout.js";
import { floatFromBits, floatToBits, isScalarValue, transmute } from "./transmute.js";
import {
  aggregate,
  asAggregate,
  asInteger,
  behindReferences,
  bytesOf,
  dereferenced,
  giveUp,
  is,
  load,
  opaque,
  Panic,
  type Place,
  pointee,
  reinterpreted,
  store,
  temporary,
  UNIT_VALUE,
  type Value,
} from "./value.js";

export interface Call {
  readonly run: Run;
  readonly name: string;
  readonly typeArgs: readonly Ty[];
  readonly args: readonly Value[];
  readonly output: Ty;
  readonly span: Span;
}

export function callLibrary(def: FunctionDef, call: Call): Value {
  const impl = containerOf(def);
  const value = impl?.kind === "impl" ? callMethod(call, declaredType(impl)) : callFunction(call, def.library?.path);
  if (value !== undefined) return value;
  const cause = `a call of the library's \`${def.name}\` in a constant`;
  // The result can stay unknown only if the call changes nothing else, and returns.
  const mayWrite = signatureOf(def).inputs.some((ty) => (ty.kind === "ref" || ty.kind === "ptr") && ty.mutable);
  return mayWrite || call.output.kind === "never" ? giveUp(cause) : opaque(cause);
}

/** `Some(value)` or `None`, of an `Option` type. */
function optional(ty: Ty, value: Value | undefined): Value {
  const name = value === undefined ? "None" : "Some";
  const variant = ty.kind === "adt" ? ty.def.variants.find((one) => one.name === name) : undefined;
  return aggregate(value === undefined ? [] : [value], variant ?? giveUp("an `Option` of unknown type"));
}

function exchange(run: Run, target: Place, value: Value): Value {
  const old = run.copy(load(target));
  store(target, value);
  return old;
}

function swap(run: Run, first: Place, second: Place): Value {
  store(first, exchange(run, second, load(first)));
  return UNIT_VALUE;
}

function callFunction(
  { run, name, typeArgs, args: [first, second], output }: Call,
  path: string | undefined,
): Value | undefined {
  if (name === "transmute") {
    // As a reference to a `Cell`, any pointer could be written through.
    return is(first, "place") ? giveUp("a transmuted pointer") : transmute(run, first, typeArgs[0], output);
  }
  switch (path) {
    case "core::mem::size_of":
      return layoutOf(typeArgs[0])?.size;
    case "core::mem::align_of":
      return layoutOf(typeArgs[0])?.align;
    case "core::mem::replace":
      return exchange(run, pointee(first, typeArgs[0]), second);
    case "core::mem::swap":
      return swap(run, pointee(first, typeArgs[0]), pointee(second, typeArgs[0]));
    case "core::convert::identity":
    case "core::hint::black_box":
    case "core::ptr::without_provenance":
    case "core::ptr::without_provenance_mut":
      return first;
    case "core::ptr::null":
    case "core::ptr::null_mut":
      return 0n;
    default:
      return undefined;
  }
}

function callMethod(call: Call, self: Ty): Value | undefined {
  if (call.args.some((arg) => is(dereferenced(arg), "opaque"))) return undefined;
  switch (self.kind) {
    case "int":
      if (call.name.includes("ascii")) return onCharacter(call);
      return callIntegerMethod(call.name, call.args, self, (value) => optional(call.output, value));
    case "char":
      return onCharacter(call);
    case "float":
      return onFloat(call, self);
    case "str":
    case "slice":
    case "array":
      return onSequence(call);
    case "ptr":
      if (call.name === "cast") return reinterpreted(call.args[0]);
      return call.name === "cast_mut" || call.name === "cast_const" ? call.args[0] : undefined;
    case "adt":
      return self.def.name === "Option" || self.def.name === "Result" ? onOption(call) : onWrapper(call, self.def.name);
    default:
      return undefined;
  }
}

const ASCII_CLASSES: Readonly<Record<string, RegExp | undefined>> = {
  is_ascii: /\p{ASCII}/u,
  is_ascii_digit: /[0-9]/,
  is_ascii_hexdigit: /[0-9a-fA-F]/,
  is_ascii_lowercase: /[a-z]/,
  is_ascii_uppercase: /[A-Z]/,
  is_ascii_alphabetic: /[a-zA-Z]/,
  is_ascii_alphanumeric: /[0-9a-zA-Z]/,
  is_ascii_whitespace: /[ \t\n\f\r]/,
};

const CASE_DISTANCE = 32n;

function onCharacter({ name, args, output }: Call): Value | undefined {
  const code = asInteger(args[0]);
  if (name === "from_u32") return optional(output, isScalarValue(code) ? code : undefined);
  if (!isScalarValue(code)) return undefined;
  const text = String.fromCodePoint(Number(code));
  if (name === "from_u32_unchecked") return code;
  if (name === "len_utf8") return BigInt(utf8Length(text));
  if (name === "to_ascii_uppercase") return /[a-z]/.test(text) ? code - CASE_DISTANCE : code;
  if (name === "to_ascii_lowercase") return /[A-Z]/.test(text) ? code + CASE_DISTANCE : code;
  return ASCII_CLASSES[name]?.test(text);
}

function onFloat({ name, args }: Call, ty: Ty): Value | undefined {
  if (name === "from_bits") return floatFromBits(asInteger(args[0]), ty);
  const [value] = args;
  if (typeof value !== "number") return undefined;
  if (name === "to_bits") return floatToBits(value, ty);
  if (name === "is_nan") return Number.isNaN(value);
  return name === "abs" ? Math.abs(value) : undefined;
}

function onSequence({ name, args: [self] }: Call): Value | undefined {
  if (self === undefined || !is(self, "place")) return undefined;
  const place = behindReferences(self);
  const contents = load(place);
  if (name === "as_slice") return place;
  // Only its being a pointer into memory matters: it is never read through.
  if (name === "as_ptr") return temporary(opaque("the target of a raw pointer"));
  if (is(contents, "str") && name === "as_bytes") return temporary(bytesOf(new TextEncoder().encode(contents.text)));
  if (name !== "len" && name !== "is_empty") return undefined;
  const length = is(contents, "str") ? utf8Length(contents.text) : asAggregate(contents).fields.length;
  return name === "len" ? BigInt(length) : length === 0;
}

function onOption({ name, args, span }: Call): Value | undefined {
  const { variant, fields } = asAggregate(args[0]);
  const holds = variant?.name === "Some" || variant?.name === "Ok";
  if (name === "is_some" || name === "is_ok") return holds;
  if (name === "is_none" || name === "is_err") return !holds;
  if (holds && (name === "unwrap" || name === "expect" || name === "unwrap_unchecked")) return fields[0];
  if (variant?.name !== "None") return undefined;
  if (name === "unwrap") throw new Panic("evaluation panicked: called `Option::unwrap()` on a `None` value", span);
  const message = name === "expect" ? dereferenced(args[1]) : UNIT_VALUE;
  if (is(message, "str")) throw new Panic(`evaluation panicked: ${message.text}`, span);
  return undefined;
}

/** A `NonZero` is kept as its integer. */
function onWrapper({ name, args: [first], output }: Call, type: string): Value | undefined {
  if (type !== "NonZero") return undefined;
  if (name === "new") return optional(output, first === 0n ? undefined : first);
  return name === "get" || (name === "new_unchecked" && first !== 0n) ? first : undefined;
}
