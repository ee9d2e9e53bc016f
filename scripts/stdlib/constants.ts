import { featureAttribute, outputOf } from "./rustc.js";
import { PRIMITIVE } from "./signature.js";

export interface Constant {
  /** An expression that names it. */
  readonly expression: string;
  /** Its signature, which ends with its type. */
  readonly signature: string;
  readonly unstable: string | undefined;
}

/** Rust has no literals for these floats. */
const SPECIAL_FLOATS: Record<string, string> = { NaN: "0.0 / 0.0", inf: "1.0 / 0.0", "-inf": "-1.0 / 0.0" };

/** A statement that prints a constant's value on one line, or an empty line if no literal can give it exactly. */
function printStatement({ expression, signature }: Constant): string {
  const type = signature.slice(signature.lastIndexOf(": ") + 2);
  if (type === "char") return `println!("'{}'", ${expression}.escape_unicode());`;
  if (/^f\d+$/.test(type)) {
    const exact = `wide.is_nan() || wide as ${type} == ${expression}`;
    return `let wide = ${expression} as f64; if ${exact} { println!("{wide:?}") } else { println!() }`;
  }
  return PRIMITIVE.test(type) || /^&('static )?str$/.test(type) ? `println!("{:?}", ${expression});` : "println!();";
}

/** For each constant, ` = value` if it is a scalar or a string, and otherwise nothing. */
export function initialisers(constants: readonly Constant[]): string[] {
  const features = featureAttribute(["f16", "f128", ...constants.map((constant) => constant.unstable)]);
  const values = outputOf(`${features} fn main() {\n${constants.map(printStatement).join("\n")}\n}`).split("\n");
  return constants.map((_, index) => (values[index] ? ` = ${SPECIAL_FLOATS[values[index]] ?? values[index]}` : ""));
}
