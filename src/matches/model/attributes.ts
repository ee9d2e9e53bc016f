/** What attributes say about the types of other crates. Inside their own crate they mean nothing to a match. */
import { type Def, hasAttribute } from "../../resolve/defs.js";

export function isForeignNonExhaustive(def: Def): boolean {
  return !def.crate.isLocal && hasAttribute(def, "non_exhaustive");
}

export function isForeignOpenEnum(def: Def): boolean {
  return def.kind === "enum" && isForeignNonExhaustive(def);
}

/** Whether a variant or field needs a feature that is not enabled. */
export function isUnstable(def: Def, features: ReadonlySet<string>): boolean {
  if (def.crate.isLocal) return false;
  const tokens = def.attrs.find(({ name }) => name === "unstable")?.args?.trees;
  const at = tokens?.findIndex(({ text }) => text === "feature") ?? -1;
  return at >= 0 && !features.has(tokens?.[at + 2]?.text.slice(1, -1) ?? "");
}

/** Whether rustc avoids naming a variant among the missing cases. */
export function isHiddenVariant(def: Def, features: ReadonlySet<string>): boolean {
  if (def.crate.isLocal || def.attrs.length === 0) return false;
  const hidden = def.attrs.some(
    ({ name, args }) => name === "doc" && args?.trees.some(({ text }) => text === "hidden"),
  );
  return hidden || isUnstable(def, features);
}
