import { expect, test } from "vitest";
import { outcomeOf } from "./helpers.js";

const treeOf = (source, format = "text") => outcomeOf(source, format).decisionTrees;

test("a tree names the places that it tests, and prints a shared part once", () => {
  const arms = "(1 | 2, Some([.., true])) => 1, (_, Some(_)) if flag => 2, _ => 3";
  expect(treeOf(`fn f(x: (u8, Option<&[bool]>), flag: bool) -> u8 { match x { ${arms} } }`)).toMatchInlineSnapshot(`
    "main.rs:1: match x
      switch $.0
        1_u8 => #1 switch $.1
          Some => switch (*($.1 as Some).0).len()
            1.. => switch (*($.1 as Some).0)[-1]
              true => arm 1: (1 | 2, Some([.., true]))
              _ => #2 guard flag
                true => arm 2: (_, Some(_))
                false => arm 3: _
            _ => go to #2
          _ => arm 3: _
        2_u8 => go to #1
        _ => switch $.1
          Some => go to #2
          _ => arm 3: _
    "
  `);
});

test("alternatives do not make a field be switched on again", () => {
  const arms = "(1, true) => 1, (2, false) => 2, (1 | 2, true | false) => 3, (3 | 4, true | false) => 4, _ => 5";
  const tree = treeOf(`fn f(x: (u8, bool)) -> u8 { match x { ${arms} } }`);
  expect(tree.match(/switch \$\.0/g)).toHaveLength(1);
});

test("the user's text stays text in Graphviz", () => {
  const tree = treeOf(String.raw`fn f(x: &str) { match x { "\"]; &lt;\n" => {} _ => {} } }`, "dot");
  expect(tree).toContain(String.raw`[label="arm 1: \"\\\"]; &amp;lt;\\n\"", shape=box];`);
});
