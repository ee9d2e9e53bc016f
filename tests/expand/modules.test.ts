import { expect, test } from "vitest";
import { dirname, join, normalize } from "../../src/expand/paths.js";
import { messages, run } from "./observe.js";

const MISTAKE = "fn f(b: bool) { match b { true => {} } }";
const reportedIn = (files) => run(files).diagnostics.map(({ spans }) => spans[0].file_name);

test.each([
  ["a/b.rs", { "main.rs": "mod a;", "a.rs": "mod b;" }],
  ["a/b/mod.rs", { "main.rs": "mod a;", "a/mod.rs": "mod b;" }],
  ["a/inline/b.rs", { "main.rs": "mod a;", "a.rs": "mod inline { mod b; }" }],
  ["beside.rs", { "main.rs": "mod a;", "a.rs": '#[path = "beside.rs"] mod b;' }],
  ["x/b.rs", { "main.rs": '#[path = "x/y.rs"] mod a;', "x/y.rs": "mod b;" }],
  ["x/b.rs", { "main.rs": '#[path = "x"] mod a { mod b; }' }],
  ["unix.rs", { "main.rs": '#[cfg_attr(unix, path = "unix.rs")] mod sys;' }],
  ["a/b.rs", { "main.rs": "macro_rules! m { ($n:ident) => { mod $n; } } mod a;", "a.rs": "m!(b);" }],
  ["x/part.rs", { "main.rs": 'include!(concat!("x/", "all.rs"));', "x/all.rs": 'include!("part.rs");' }],
])("%#: finds %s", (path, files) => {
  expect(reportedIn({ ...files, [path]: MISTAKE })).toEqual([path]);
});

test("a file can turn its own module off", () => {
  expect(messages({ "main.rs": "mod a;", "a.rs": `#![cfg(windows)] mod missing; ${MISTAKE}` })).toEqual([]);
});

test("the output of a build script is unknown", () => {
  expect(messages('include!(concat!(env!("OUT_DIR"), "/e.rs")); fn f(e: E) { match e { E::A => {} } }')).toEqual([]);
});

test.each([
  [{ "main.rs": "mod a;" }, "file not found for module `a`"],
  [{ "main.rs": "mod a;", "a.rs": "", "a/mod.rs": "" }, 'file for module `a` found at both "a.rs" and "a/mod.rs"'],
  [{ "main.rs": '#[path = "main.rs"] mod a;' }, "circular modules: main.rs -> main.rs"],
  [{ "main.rs": "fn f() { mod a; }" }, "cannot declare a file module inside a block unless it has a path attribute"],
  [{ "main.rs": 'include!("a.rs");' }, "couldn't read `a.rs`: No such file or directory (os error 2)"],
])("%#: a bad module is reported", (files, message) => {
  expect(messages(files)).toEqual([message]);
});

test("files that name each other twice over end in a diagnostic", () => {
  const level = (next: number) => `#[path = "${next}.rs"] mod a; #[path = "${next}.rs"] mod b;`;
  const files = Object.fromEntries(Array.from({ length: 30 }, (_, index) => [`${index}.rs`, level(index + 1)]));
  expect(messages({ ...files, "main.rs": level(0), "30.rs": "" })).toEqual([
    expect.stringContaining("at most 20000 files"),
  ]);
});

test("paths take either separator", () => {
  expect(dirname("C:\\src\\lib.rs")).toBe("C:\\src");
  expect([dirname("C:\\a"), dirname("/a"), dirname("a")]).toEqual(["C:\\", "/", ""]);
  expect(join("src", "..", "a.rs")).toBe("src/../a.rs");
  expect(join("src", "D:\\a.rs")).toBe("D:\\a.rs");
  expect([normalize("C:\\a\\.\\b\\..\\c"), normalize("../a/../../b"), normalize("/../a")]).toEqual([
    "C:/a/c",
    "../../b",
    "/a",
  ]);
});
