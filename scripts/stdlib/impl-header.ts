import { BLANKET, type TypeHead } from "../../src/stdlib/item.js";
import { findOutside, listItems, pastBrackets } from "./brackets.js";
import { genericNames, PRIMITIVE } from "./signature.js";

const MAX_TUPLE_LENGTH = 12;
const VARIADIC = /\((\w+)₁, \w+₂, …, \w+ₙ\)/g;

interface ImplParts {
  readonly generics: string;
  readonly trait: string | undefined;
  readonly selfType: string;
  readonly predicates: string;
}

export function implParts(header: string): ImplParts {
  const open = header.indexOf("impl") + "impl".length;
  const close = header[open] === "<" ? pastBrackets(header, open) : open;
  const [subject, predicates = ""] = header.slice(close).trim().split(" where ");
  const split = findOutside(subject, " for ");
  return {
    generics: header.slice(open + 1, Math.max(open + 1, close - 1)),
    trait: split < 0 ? undefined : subject.slice(0, split),
    selfType: split < 0 ? subject : subject.slice(split + " for ".length),
    predicates,
  };
}

export function headOf(header: string): TypeHead {
  const type = implParts(header).selfType;
  const path = /^(?:dyn (?:for<[^>]*> )?)?::([\w:]+)/.exec(type);
  if (path) return path[1];
  if (PRIMITIVE.test(type)) return type;
  if (genericNames(header).includes(type)) return BLANKET;
  if (type.startsWith("[")) return findOutside(type, ";", 1) < 0 ? "slice" : "array";
  const head = { "&": "ref", "*": "ptr", "(": "tuple", "!": "never" }[type[0]] ?? /\bfn(?=\()/.exec(type)?.[0];
  if (head === undefined) throw new Error(`cannot tell the head of the self type in ${header}`);
  return head;
}

function forTupleLength(header: string, names: readonly string[], length: number): string {
  const indexes = Array.from({ length }, (_, index) => index + 1);
  const tuple = (element: (index: number) => string): string => `(${indexes.map(element).join(", ")},)`;
  // A conversion to or from an array needs one element type.
  if (header.includes("; N]"))
    return header.replace(VARIADIC, (_, name) => tuple(() => name)).replace("; N]", `; ${length}]`);
  const parameter = new RegExp(`\\b(?:${names.join("|")})\\b`, "g");
  const repeat = (list: string): string =>
    indexes
      .flatMap((index) => listItems(list).map(({ text }) => text.trim().replace(parameter, `$&${index}`)))
      .join(", ");
  const { generics, trait, selfType, predicates } = implParts(header);
  const subject = `${trait} for ${selfType}`.replace(VARIADIC, (_, name) => tuple((index) => name + index));
  return `impl<${repeat(generics)}> ${subject}${predicates ? ` where ${repeat(predicates)}` : ""}`;
}

/** The impls for which rustdoc shows one on `(T₁, T₂, …, Tₙ)`; any other header stands for itself. */
export function expandVariadic(header: string): string[] {
  if (!header.includes("…")) return [header];
  const names = [...header.matchAll(VARIADIC)].map((match) => match[1]);
  return Array.from({ length: MAX_TUPLE_LENGTH }, (_, index) => forTupleLength(header, names, index + 1));
}
