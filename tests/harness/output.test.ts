import { describe, expect, test } from "vitest";
import { nameOfCommand } from "../../harness/checkers/external.js";
import { agreeOtherwise, findDifferences } from "../../harness/output/differences.js";
import { parseOutput, textOf } from "../../harness/output/json-diagnostics.js";
import { flattenOutput } from "../../harness/output/messages.js";
import { createNormaliser } from "../../harness/output/normalise.js";
import { splitRendered } from "../../harness/output/rendered.js";
import { applySuggestions } from "../../harness/output/rustfix.js";
import { joinCommandLine, splitCommandLine } from "../../harness/support/shell.js";

const span = (fields: object) => ({
  file_name: "t.rs",
  byte_start: 0,
  byte_end: 0,
  line_start: 1,
  column_start: 1,
  is_primary: true,
  ...fields,
});
const diagnostic = (fields: object) => ({ message: "m", level: "error", spans: [], children: [], ...fields });

test.each([
  ["/t/a.rs /t/out/a", "$DIR/a.rs $TEST_BUILD_DIR/a"],
  ["C:\\ui\\x\\a.rs C:\\\\ui\\\\b.rs", "$DIR/x/a.rs $DIR/b.rs"],
  [`/rustc/${"a".repeat(40)}/library/core/src/option.rs:600:1`, "$SRC_DIR/core/src/option.rs:LL:COL"],
  ["/rustc/FAKE_PREFIX/library/a.rs:6:1", "$SRC_DIR/a.rs:LL:COL"],
  ["/t/out/a.long-type-123.txt", "$TEST_BUILD_DIR/a.long-type-$LONG_TYPE_HASH.txt"],
  ["thread 'main' (42) panicked\r\n\ta", "thread 'main' ($TID) panicked\n\\ta"],
  ["LL | x //[a]~^ ERROR y\nLL |\n  //~ z\nend", "LL | x\nLL |\nend"],
  ["(_RNvCs1aB_3fooB2_)", "(_RNvCsCRATE_HASH_3fooB<REF>_)"],
  ["alloc9 ╾─alloc7+0x1<imm> (8 ptr bytes)─╼ ╾a9╼ alloc3", "ALLOC1 ╾ALLOC0+0x1<imm>╼ ╾ALLOC1╼ ALLOC2"],
])("%j is normalised", (text, expected) => {
  expect(
    createNormaliser(
      [
        ["/t", "$DIR"],
        ["/t/out", "$TEST_BUILD_DIR"],
        ["C:\\ui", "$DIR"],
      ],
      false,
    )(text),
  ).toBe(expected);
});

test("stderr becomes rendered text, with other lines kept and notices dropped", () => {
  const report = { future_incompat_report: [{ diagnostic: { rendered: "later\n" } }] };
  const lines = [diagnostic({ rendered: "now\n" }), { artifact: "x" }, { other: 1 }, report].map((line) =>
    JSON.stringify(line),
  );
  expect(textOf(parseOutput(`${lines.join("\n")}\n{plain`))).toBe(
    'now\n{"other":1}\nFuture incompatibility report: Future breakage diagnostic:\nlater\n{plain\n',
  );
});

test("a diagnostic flattens into its lines, suggestion, expansions, labels and children", () => {
  const call = span({ line_start: 9, is_primary: false });
  const inLibrary = span({ file_name: "std.rs", label: "lost", expansion: { span: call, macro_decl_name: "m!" } });
  const help = diagnostic({
    level: "help",
    message: "try",
    spans: [span({ line_start: 3, suggested_replacement: "a\nb" })],
  });
  const json = diagnostic({
    message: "one\ntwo",
    code: { code: "E1" },
    spans: [inLibrary, span({ line_start: 2, is_primary: false, label: "here" })],
    children: [diagnostic({ level: "note", message: "inherits" }), help],
  });
  const messages = flattenOutput(parseOutput(JSON.stringify(json)), "t.rs");
  expect(messages.map(({ line, kind, text, optional }) => `${line} ${kind} ${text}${optional ? "?" : ""}`)).toEqual([
    "9 ERROR one [E1]",
    "9 ERROR two [E1]?",
    "2 NOTE here",
    "9 NOTE inherits",
    "3 HELP try",
    "3 SUGGESTION a",
    "4 SUGGESTION b",
  ]);
});

describe("rustfix", () => {
  type Edit = [start: number, end: number, text: string];
  const suggest = ([byte_start, byte_end, text]: Edit, message: string) =>
    diagnostic({
      children: [diagnostic({ message, spans: [span({ byte_start, byte_end, suggested_replacement: text })] })],
    });
  const fix = (edits: Edit[], sameMessage = false, onlySafe = false) =>
    applySuggestions(
      Buffer.from("éabc"),
      edits.map((edit, index) => suggest(edit, sameMessage ? "" : `${index}`)),
      onlySafe,
    ).toString();

  test("offsets are bytes, and edits may touch", () =>
    expect(
      fix([
        [2, 3, "X"],
        [3, 4, "Y"],
        [2, 2, "<"],
      ]),
    ).toBe("é<XYc"));
  test("insertions at one place keep their order", () =>
    expect(
      fix([
        [3, 3, "1"],
        [3, 3, "2"],
      ]),
    ).toBe("éa12bc"));
  test("except at the start of the file", () =>
    expect(
      fix([
        [0, 0, "1"],
        [0, 0, "2"],
      ]),
    ).toBe("21éabc"));
  test("a repeated solution is applied once", () =>
    expect(
      fix(
        [
          [3, 3, "1"],
          [3, 3, "1"],
        ],
        true,
      ),
    ).toBe("éa1bc"));
  test("an equal replacement does nothing", () =>
    expect(
      fix([
        [2, 3, "X"],
        [2, 3, "X"],
      ]),
    ).toBe("éXbc"));
  test("unsafe suggestions can be left out", () => expect(fix([[2, 3, "X"]], false, true)).toBe("éabc"));
  test.each<[Edit[]]>([
    [
      [
        [2, 4, "X"],
        [3, 5, "Y"],
      ],
    ],
    [
      [
        [4, 4, "X"],
        [2, 4, "Y"],
      ],
    ],
    [
      [
        [2, 5, "X"],
        [3, 3, "Y"],
      ],
    ],
    [[[4, 9, "X"]]],
  ])("%j cannot be applied", (edits) => expect(() => fix(edits)).toThrow());
});

describe("rendered text", () => {
  const lint = (line: number, note = "") =>
    `warning: unreachable pattern\n  --> $DIR/a.rs:${line}:9\n   |\nLL |  _ => {}\n   |  ^\n${note}\n`;

  test("splits at diagnostics, and not at their notes or the totals", () => {
    const text = `${lint(3, "   |\nnote: see\n  --> $DIR/a.rs:1:1\n")}error: no place\n   |\nnote: see\n  --> $DIR/a.rs:1:1\n\nerror: aborting due to 1 previous error; 1 warning emitted\n\n`;
    const { diagnostics, totals } = splitRendered(text);
    expect(diagnostics.map(({ headline, line }) => [headline, line])).toEqual([
      ["warning: unreachable pattern", 3],
      ["error: no place", undefined],
    ]);
    expect(totals).toEqual({ error: 1, warning: 1 });
  });

  test.each([
    "   |\n   = note: `#[warn(unreachable_patterns)]` (part of `#[warn(unused)]`) on by default\n",
    "   |\nnote: the lint level is defined here\n  --> $DIR/a.rs:1:9\n   |\nLL | #![warn(unused)]\n   |         ^^^^^^\n   = note: `#[warn(x)]` implied by `#[warn(unused)]`\n",
  ])("missing a lint's first diagnostic moves its level note, which is no second difference", (note) => {
    const expected = splitRendered(`${lint(3, note)}${lint(5)}warning: 2 warnings emitted\n`);
    const actual = splitRendered(`${lint(5, note)}warning: 1 warning emitted\n`);
    const differences = findDifferences(expected, actual, "exact");
    expect(differences).toMatchObject({ missing: [{ line: 3 }], unexpected: [] });
    expect(agreeOtherwise(expected, actual, differences)).toBe(true);
  });
});

test("command lines split and join without expanding anything", () => {
  expect(splitCommandLine(`C:\\bin\\x.exe "a b"c '' d\\ e '$1'`)).toEqual(["C:\\bin\\x.exe", "a bc", "", "d e", "$1"]);
  expect(() => splitCommandLine('x "a')).toThrow("unclosed quote");
  expect(joinCommandLine(["a.rs#b", "it's $(x)", "-j"], "linux")).toBe(`'a.rs#b' 'it'\\''s $(x)' -j`);
  expect(joinCommandLine(["it's"], "win32")).toBe("'it''s'");
  expect(nameOfCommand(["node", "--no-warnings", "tools/front.js", "check"])).toBe("front");
});
