import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { parse } from "./helpers.js";

const SUITES = join(import.meta.dirname, "../../suites");
const sources = readdirSync(SUITES, { recursive: true, encoding: "utf8" })
  .filter((name) => name.endsWith(".rs"))
  .sort()
  .map((name) => readFileSync(join(SUITES, name), "utf8").replace(/\/\/.*/g, ""));

const WORDS = "let if else match mut ref box const for in as loop break fn impl where _ 'a 1 1.0 x X".split(" ");
const MARKS = ", ; : :: => = .. ..= ... @ | || & - ! . ? < > # $ () [] {}".split(" ");

/** Edits keep delimiters paired, so that they reach the parser. */
const tokenEdit = fc.record({ at: fc.nat(), drop: fc.nat(2), insert: fc.constantFrom("", ...WORDS, ...MARKS) });
const byteEdit = fc.record({ at: fc.nat(), drop: fc.nat(20), insert: fc.string({ unit: "binary", maxLength: 3 }) });

/** Parsing must return, and must either give a tree or say why not. */
function survives(text: string): void {
  const { crate, messages } = parse(text);
  expect(crate !== undefined || messages.length > 0).toBe(true);
}

test("the parser survives suite files with tokens changed", () => {
  const property = fc.property(
    fc.constantFrom(...sources),
    fc.array(tokenEdit, { minLength: 1, maxLength: 6 }),
    (source, edits) => {
      const tokens: string[] = source.match(/"(?:[^"\\]|\\.)*"|'.'|'?\w+|[:.=>|&]+|\S/g) ?? [];
      for (const { at, drop, insert } of edits) {
        const index = at % tokens.length;
        const paired = tokens.slice(index, index + drop).some((token) => "()[]{}".includes(token));
        tokens.splice(index, paired ? 0 : drop, insert);
      }
      survives(tokens.join(" "));
    },
  );
  fc.assert(property, { numRuns: 3000, seed: 1 });
});

test("the lexer survives suite files with characters changed", () => {
  const quoting = fc.record({
    at: fc.nat(),
    drop: fc.nat(2),
    insert: fc.constantFrom("'", '"', "\\", "/*", 'r#"', "\\u{", "0x"),
  });
  const property = fc.property(
    fc.constantFrom(...sources),
    fc.array(fc.oneof(byteEdit, quoting), { minLength: 1, maxLength: 4 }),
    (source, edits) => {
      let text = source;
      for (const { at, drop, insert } of edits) {
        const index = at % (text.length + 1);
        text = text.slice(0, index) + insert + text.slice(index + drop);
      }
      survives(text);
    },
  );
  fc.assert(property, { numRuns: 2000, seed: 1 });
});
