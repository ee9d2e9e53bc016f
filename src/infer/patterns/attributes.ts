import type { Def } from "../../resolve/defs.js";
import type { Token } from "../../syntax/token.js";

export function attributeArguments(def: Def, name: string): readonly Token[] {
  return def.attrs.flatMap((attribute) => (attribute.name === name ? (attribute.args?.trees ?? []) : []));
}

/** The name in `#[unstable(feature = "name")]`. */
export function unstableFeatureOf(def: Def): string | undefined {
  const tokens = attributeArguments(def, "unstable");
  const key = tokens.findIndex((token) => token.text === "feature");
  return key < 0 ? undefined : tokens[key + 2]?.text.slice(1, -1);
}
