import { edit } from "../../diagnostics/diagnostic.js";
import type { Lit } from "../ast.js";
import { type Problem, problem } from "./problem.js";

const QUOTED_NAMES: Partial<Record<Lit["kind"], string>> = {
  char: "char",
  byte: "byte",
  str: "string",
  "byte-str": "byte string",
  "c-str": "C string",
};

export function invalidSuffix({ kind, text, suffix, span }: Lit): Problem {
  const label = `invalid suffix \`${suffix}\``;
  const quoted = QUOTED_NAMES[kind];
  if (quoted) return problem(span, `suffixes on ${quoted} literals are invalid`).labelled(label);
  if (kind === "int" && /^[iu]\d+$/.test(suffix)) {
    return problem(span, `invalid width \`${suffix.slice(1)}\` for integer literal`).help(
      "valid widths are 8, 16, 32, 64 and 128",
    );
  }
  if (/^f\d+$/.test(suffix))
    return problem(span, `invalid width \`${suffix.slice(1)}\` for float literal`).help("valid widths are 32 and 64");
  if (kind === "float" || suffix.startsWith("f")) {
    return problem(span, `${label} for float literal`).labelled(label).help("valid suffixes are `f32` and `f64`");
  }
  if (text === "0" && /^(?:B[01_]+|O[0-7_]+|X[\da-fA-F_]+)(?:[iu]\w+)?$/.test(suffix)) {
    return problem(span, "invalid base prefix for number literal")
      .note("base prefixes (`0xff`, `0b1010`, `0o755`) are lowercase")
      .hint("try making the prefix lowercase", [edit(span, `0${suffix[0].toLowerCase()}${suffix.slice(1)}`)], "inline");
  }
  return problem(span, `${label} for number literal`)
    .labelled(label)
    .help("the suffix must be one of the numeric types (`u32`, `isize`, `f32`, etc.)");
}

export function nonDecimalFloat({ text, span }: Lit): Problem {
  return problem(span, `${text[1] === "b" ? "binary" : "octal"} float literal is not supported`).labelled(
    "not supported",
  );
}

export function integerTooLarge({ text, span }: Lit, limit: bigint): Problem {
  const radix = { x: 16, o: 8, b: 2 }[text[1]];
  const shown = radix ? text.slice(0, 2) + limit.toString(radix) : limit;
  return problem(span, "integer literal is too large").note(`value exceeds limit of \`${shown}\``);
}
