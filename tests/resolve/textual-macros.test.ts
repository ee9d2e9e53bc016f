import { expect, test } from "vitest";
import { resolve } from "./support.js";

const define = (name: string) => `macro_rules! m { () => { ${name} } }`;

/** Which of the constants `A` and `B` the calls expand to, in the order of the text. */
function expansions(text: string) {
  const { diagnostics, paths } = resolve(`const A: u8 = 0; const B: u8 = 1; ${text}`);
  expect(diagnostics).toEqual([]);
  return paths.filter((name) => name === "A" || name === "B").join("");
}

test("a macro in a block hides an outer one until the block ends", () => {
  expect(expansions(`${define("A")} fn f() { m!(); { ${define("B")} m!(); } m!(); } fn g() { m!(); }`)).toBe("ABAA");
});

test("a later definition leaves earlier calls alone", () => {
  expect(expansions(`${define("A")} fn f() { m!(); } ${define("B")} fn g() { m!(); }`)).toBe("AB");
});

test("a call that had to wait still adds its macros below later ones", () => {
  const text = `
    crate::late!();
    macro_rules! other { () => { B } }
    fn f() { other!(); m!(); }
    macro_rules! make { () => { macro_rules! inner { () => { ${define("A")} } } pub(crate) use inner as late; } }
    make!();`;
  expect(expansions(text)).toBe("BA");
});
