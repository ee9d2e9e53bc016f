import { spawnSync } from "node:child_process";
import {
  lstatSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  symlinkSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";
import { describe, expect, onTestFinished, test } from "vitest";
import { runCommand } from "../../src/cli/command.js";

const MATCHCHECK = fileURLToPath(new URL("../../dist/matchcheck.js", import.meta.url));
const MISSING_NONE = "fn main() {\n    match Some(1) {\n        Some(_) => {}\n    }\n}\n";
const UNREACHABLE = "fn main() {\n    match 1 {\n        _ => {}\n        1 => {}\n    }\n}\n";

function folderWith(files) {
  const folder = mkdtempSync(join(tmpdir(), "matchcheck é "));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

const run = (source, ...flags) => runCommand(["main.rs", ...flags], folderWith({ "main.rs": source }));
const messages = ({ stderr }) =>
  stderr
    .trim()
    .split("\n")
    .map((line) => JSON.parse(line));

describe("flags", () => {
  test("those about code generation are ignored", () => {
    const flags = [
      "-O",
      "-g",
      "-Copt-level=3",
      "--out-dir",
      "x",
      "-o",
      "y",
      "-L",
      "z",
      "--emit=metadata",
      "-Zthreads=1",
    ];
    expect(run("fn main() {}", ...flags)).toMatchObject({ status: 0, stdout: "", stderr: "" });
  });

  test.each([
    [["--bogus"], "Unrecognized option: 'bogus'"],
    [["--edition"], "Argument to option 'edition' missing"],
    [["--edition", "2019"], "(instead was `2019`)"],
    [["--cfg", "a=b"], "invalid `--cfg` argument: `a=b`"],
    [["--extern", "dep=gone.rs"], "extern location for dep does not exist: gone.rs"],
    [["--target", "wasm32-unknown-unknown"], "cannot check for the target"],
    [["other.rs"], "multiple input filenames"],
  ])("%j is refused with its cause", (flags, cause) => {
    expect(run("fn main() {}", ...flags)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });

  test("--cfg selects code", () => {
    const source = `#[cfg(feature = "x")]\n${MISSING_NONE}`;
    expect([run(source).status, run(source, "--cfg", 'feature="x"').status]).toEqual([0, 1]);
  });

  test.each([
    [[], "warning"],
    [["-A", "unused"], undefined],
    [["-A", "unused", "-D", "unreachable-patterns"], "error"],
    [["-D", "unreachable-patterns", "-A", "unused"], undefined],
    [["-F", "unreachable-patterns", "-A", "unused"], "error"],
    [["-D", "warnings"], "error"],
    [["-D", "warnings", "--cap-lints", "warn"], "warning"],
    [["--force-warn", "unused", "-A", "warnings"], "warning"],
  ])("the lint flags %j give the level %s", (flags, level) => {
    expect(/^(warning|error): unreachable pattern/.exec(run(UNREACHABLE, ...flags).stderr)?.[1]).toBe(level);
  });

  test("colour and the short format", () => {
    expect(run(UNREACHABLE, "--color=always").stderr).toContain("\x1b[1m\x1b[33mwarning\x1b[0m");
    expect(run(UNREACHABLE, "--error-format=short").stderr).toBe(
      "main.rs:4:9: warning: unreachable pattern: no value can reach this\nwarning: 1 warning emitted\n",
    );
  });
});

describe("files as people save them", () => {
  test("a byte-order mark and CRLF change byte offsets but not the text", () => {
    const [plain] = messages(run(MISSING_NONE, "--error-format=json"));
    const [saved] = messages(run(`\ufeff${MISSING_NONE.replaceAll("\n", "\r\n")}`, "--error-format=json"));
    expect(saved.rendered).toBe(plain.rendered);
    expect([plain.spans[0].byte_start, saved.spans[0].byte_start]).toEqual([22, 26]);
  });

  test.each([
    [Buffer.from(`\ufeff${MISSING_NONE}`, "utf16le"), "it is UTF-16"],
    [Buffer.from(MISSING_NONE, "utf16le"), "it is UTF-16"],
    [Buffer.from("fn main() {}\n// caf\xe9 au lait\n", "latin1"), "byte `233` on line 2"],
  ])("another encoding is named", (bytes, cause) => {
    expect(run(bytes)).toMatchObject({ status: 1, stderr: expect.stringContaining(cause) });
  });
});

describe("--fix", () => {
  test("adds every missing arm, keeps line endings and links, and leaves no draft", () => {
    const source =
      "\ufeffenum E { A, B, C, D, F }\r\nfn f(e: E) {\r\n    match e {\r\n        E::A => (),\r\n    }\r\n}\r\n";
    const folder = folderWith({ "real.rs": source });
    symlinkSync("real.rs", join(folder, "link.rs"));
    expect(runCommand(["link.rs", "--fix"], folder).status).toBe(0);
    const arms = ["B", "C", "D", "F"].map((name) => `        E::${name} => todo!(),\r\n`).join("");
    expect(readFileSync(join(folder, "real.rs"), "utf8")).toBe(source.replace("(),\r\n", `(),\r\n${arms}`));
    expect(lstatSync(join(folder, "link.rs")).isSymbolicLink()).toBe(true);
    expect(readdirSync(folder).sort()).toEqual(["link.rs", "real.rs"]);
  });

  test("leaves alone what needs judgement", () => {
    const source = "fn main() {\n    let Some(_) = Some(1);\n}\n";
    const folder = folderWith({ "main.rs": source });
    expect(runCommand(["main.rs", "--fix"], folder).status).toBe(1);
    expect(readFileSync(join(folder, "main.rs"), "utf8")).toBe(source);
  });
});

test("a project ends with how much was checked", () => {
  const folder = folderWith({
    "Cargo.toml": '[package]\nname = "p"\nedition = "2021"\n[dependencies]\ngone = "1"\n',
    "src/lib.rs":
      "pub fn f() {\n    match gone::get() {\n        gone::Thing::A => {}\n    }\n    match 1 {\n        _ => {}\n    }\n}\n",
  });
  const { status, stderr } = runCommand(["--show-skipped"], folder);
  expect(status).toBe(0);
  expect(stderr).toMatch(/^src\/lib\.rs:2:\d+: skipped match: .*gone.*\n1 pattern fully checked, 1 skipped\n$/);
  expect(messages(runCommand(["--error-format=json"], folder))).toMatchObject([
    { $message_type: "coverage", version: 1, checked: { match: 1 }, skipped: [{ kind: "match", line: 2 }] },
  ]);
});

describe("the built program, on extreme input", () => {
  const check = (source) =>
    spawnSync(process.execPath, [MATCHCHECK, "-", "--error-format=short"], { input: source, encoding: "utf8" });
  const thenMistake = (expression) => `fn f(n: u8) {\nlet v = ${expression};\nmatch v { 0 => {} }\n}`;

  test.each([
    ["20,000 terms", `n${" + n".repeat(20_000)}`],
    ["20,000 method calls", `n${".wrapping_add(1)".repeat(20_000)}`],
    ["20,000 branches", `${"if n == 1 { n } else ".repeat(20_000)}{ n }`],
    ["1,000 parentheses", `${"(".repeat(1000)}n${")".repeat(1000)}`],
    ["1,000 matches", `${"match n { _ => ".repeat(1000)}n${"}".repeat(1000)}`],
  ])("%s are ordinary", (_, expression) => {
    expect(check(thenMistake(expression))).toMatchObject({
      status: 1,
      stderr: expect.stringMatching(/^<anon>:3:7: error\[E0004\]/),
    });
  });

  test.each([
    ["200,000 parentheses", thenMistake(`${"(".repeat(200_000)}n${")".repeat(200_000)}`), /nest/],
    ["a macro that doubles its input", "macro_rules! m { ($($t:tt)*) => { m!($($t)* $($t)*); } }\nm!(a);", /limit|too/],
    [
      "constants in a cycle",
      "const A: u8 = B;\nconst B: u8 = A;\nfn f(n: u8) { match n { A => {} _ => {} } }",
      /cycle/,
    ],
    ["aliases in a cycle", "type A = B;\ntype B = A;\nfn f(n: A) { match n { 0 => {} } }", /cycle/],
    [
      "a huge constant",
      "const A: [u8; 1 << 40] = [0; 1 << 40];\nfn f(n: &[u8; 1 << 40]) { match n { &A => {} _ => {} } }",
      /maximum number of nodes/,
    ],
  ])("%s ends in a diagnostic", (_, source, cause) => {
    expect(check(source)).toMatchObject({ status: 1, stderr: expect.stringMatching(cause) });
  });
});
