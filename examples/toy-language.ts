// Checks a match in a small ML-like language. Run it with: npx tsx examples/toy-language.ts
import { analyze, type Pattern, type Shape, type Witness } from "../src/usefulness/index.js";

// A type of the language is a list of named cases, each with its fields.
type TypeName = "Bool" | "List";
const types: Record<TypeName, [name: string, ...fields: TypeName[]][]> = {
  Bool: [["True"], ["False"]],
  List: [["Nil"], ["Cons", "Bool", "List"]],
};

// This is all that the engine needs to know about them.
function shapeOf(type: TypeName): Shape<TypeName> {
  return {
    kind: "variants",
    variants: types[type].map(() => "shown"),
    fields: (index) => types[type][index].slice(1) as TypeName[],
  };
}

const any = (): Pattern => ({ kind: "wildcard" });
const True = (): Pattern => ({ kind: "variant", index: 0, fields: [] });
const Nil = (): Pattern => ({ kind: "variant", index: 0, fields: [] });
const Cons = (head: Pattern, tail: Pattern): Pattern => ({ kind: "variant", index: 1, fields: [head, tail] });

function show({ type, head, fields }: Witness<TypeName>): string {
  if (head.kind !== "variant") return "_";
  const [name] = types[type][head.index];
  return fields.length === 0 ? name : `${name}(${fields.map(show).join(", ")})`;
}

const patterns = [Nil(), Cons(True(), any()), Cons(any(), Nil()), Cons(True(), Nil())];
const { missing, redundant } = analyze({ type: "List", shapeOf, arms: patterns.map((pattern) => ({ pattern })) });

for (const witness of missing) console.log(`missing: ${show(witness)}`);
for (const { arm } of redundant) console.log(`arm ${arm + 1} is never reached`);
