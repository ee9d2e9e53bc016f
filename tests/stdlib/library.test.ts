import { describe, expect, test } from "vitest";
import {
  BLANKET,
  childOf,
  childrenOf,
  crateRoot,
  implementingHeads,
  importablePaths,
  inherentImpls,
  inherentMemberNames,
  itemAt,
  prelude,
  preludeOrigin,
  takesName,
  traitImpls,
  traitsDeclaring,
} from "../../src/stdlib/library.js";

const LIBRARY = "/rustc/59807616e1fa2540724bfbac14d7976d7e4a3860/library";
const textOf = (path, namespace = "type") => itemAt(path, namespace).piece.text;
const texts = (pieces) => pieces.map((piece) => piece.text);

describe("names", () => {
  test("every path to an item gives the same item", () => {
    expect(itemAt("std::option::Option")).toBe(itemAt("core::option::Option"));
    expect(itemAt("std::option")).toBe(itemAt("core::option"));
    expect(itemAt("std::collections::hash_map::HashMap").path).toBe("std::collections::HashMap");
    expect(itemAt("std::io::prelude::Read")).toBe(itemAt("std::io::Read"));
    expect(itemAt("std::vec::Vec").crate).toBe("alloc");
  });

  test("namespaces are apart", () => {
    expect(itemAt("std::vec").kind).toBe("module");
    expect(itemAt("std::vec", "macro").kind).toBe("macro");
    expect(itemAt("std::clone::Clone", "macro").kind).toBe("deriveMacro");
    expect(itemAt("std::vec", "value")).toBeUndefined();
  });

  test("only a public constructor is a value", () => {
    expect(itemAt("std::cmp::Reverse", "value").shape).toBe("tuple");
    expect(itemAt("std::marker::PhantomData", "value").shape).toBe("unit");
    expect(itemAt("std::boxed::Box", "value")).toBeUndefined();
    expect(itemAt("std::alloc::LayoutError", "value")).toBeUndefined();
  });

  test("preludes grow with the edition", () => {
    expect(childOf(prelude("std", 2015), "Some", "value").parent).toBe(itemAt("core::option::Option"));
    expect(childOf(prelude("std", 2018), "TryFrom", "type")).toBeUndefined();
    expect(childOf(prelude("std", 2021), "TryFrom", "type").kind).toBe("trait");
    expect(childOf(prelude("std", 2024), "Future", "type").kind).toBe("trait");
    expect(childOf(prelude("core", 2024), "Vec", "type")).toBeUndefined();
  });

  test("an enum lists its variants in order", () => {
    const values = childrenOf(itemAt("std::cmp::Ordering")).filter((child) => child.namespace === "value");
    expect(values.map((child) => child.name)).toEqual(["Less", "Equal", "Greater"]);
  });

  test("what the documentation omits is not reported as missing", () => {
    expect(childOf(crateRoot("std"), "rt", "type").kind).toBe("undocumented");
    expect(itemAt("std::arch").complete).toBe(false);
    expect(itemAt("std::ops").complete).toBe(true);
  });

  test.each(["", "nope", "std::", "std::nope::Vec", "std::vec::Ve", "constructor", "é"])("nothing is at %j", (path) => {
    expect(itemAt(path)).toBeUndefined();
  });

  test("import suggestions list std's paths first", () => {
    const paths = importablePaths("Ordering", "type").map((found) => found.path);
    expect(paths).toEqual([
      "std::cmp::Ordering",
      "std::sync::atomic::Ordering",
      "core::cmp::Ordering",
      "core::sync::atomic::Ordering",
    ]);
    expect(importablePaths("Less", "value")[0].path).toBe("std::cmp::Ordering::Less");
    expect(importablePaths("Nope", "type")).toEqual([]);
  });
});

describe("printing", () => {
  test.each([
    ["core::option::Option", "std::option::Option", true],
    ["core::result::Result", "std::result::Result", true],
    ["core::cmp::Ordering", "std::cmp::Ordering", false],
    ["core::ops::Range", "std::ops::Range", false],
    ["core::ops::Bound", "std::collections::Bound", true],
    ["std::io::Error", "std::io::Error", false],
  ])("%s", (path, visiblePath, hasUniqueName) => {
    expect(itemAt(path)).toMatchObject({ visiblePath, hasUniqueName });
  });

  test("a user's type clashes only with the library's names", () => {
    expect(["Option", "Error", "Shape"].map(takesName)).toEqual([true, true, false]);
  });

  test("origins are those that rustc cites", () => {
    const file = `${LIBRARY}/core/src/option.rs`;
    const { piece, origin } = itemAt("std::option::Option");
    expect(origin).toEqual({ file, line: 600, column: 0 });
    expect(piece.origin(piece.text.indexOf("Some"))).toEqual({ file, line: 608, column: 4 });
    expect(piece.origin(piece.text.indexOf(" {"))).toEqual({ file, line: 600, column: 18 });
    expect(itemAt("std::option::Option::Some").origin).toEqual({ file, line: 608, column: 4 });
    expect(preludeOrigin("std", 2021)).toEqual({ file: `${LIBRARY}/std/src/prelude/mod.rs`, line: 147, column: 12 });
  });
});

describe("declarations", () => {
  test("private fields keep their names and number", () => {
    expect(textOf("std::pin::Pin")).toBe("#[fundamental] pub struct Pin<Ptr> { pointer: _ }");
    expect(textOf("std::boxed::Box")).toContain("(_, _)");
  });

  test("hidden and unstable variants are marked", () => {
    expect(textOf("std::io::ErrorKind")).toMatch(
      /^#\[non_exhaustive\] .* #\[doc\(hidden\)\] #\[unstable.*\] Uncategorized }$/,
    );
    expect(itemAt("std::io::ErrorKind::Uncategorized").hidden).toBe(true);
    expect(itemAt("std::io::ErrorKind::FilesystemLoop").unstable).toBe("io_error_more");
  });

  test("an item with a stable path is stable", () => {
    expect(itemAt("std::sync::poison::TryLockError::WouldBlock").unstable).toBeUndefined();
  });

  test("structural equality and size", () => {
    expect(["std::option::Option", "std::vec::Vec"].map((path) => itemAt(path).structuralEq)).toEqual([true, false]);
    expect(["std::path::Path", "std::path::PathBuf"].map((path) => itemAt(path).unsized)).toEqual([true, false]);
  });

  test("scalar constants have values", () => {
    expect(textOf("std::u8::MAX", "value")).toBe("pub const MAX: u8 = 255;");
    expect(texts(inherentImpls("i32", "MIN"))).toEqual(["impl i32 { pub const MIN: i32 = -2147483648; }"]);
    expect(inherentImpls("f64", "NAN")[0].text).toContain("= 0.0 / 0.0;");
    expect(inherentImpls("char", "MAX")[0].text).toContain("= '\\u{10ffff}';");
  });
});

describe("impls", () => {
  test("inherent members of all three crates are found", () => {
    expect(inherentImpls("str", "len")[0]).toMatchObject({
      crate: "core",
      text: "impl str { pub const fn len(&self) -> usize; }",
    });
    expect(inherentImpls("slice", "to_vec")[0].crate).toBe("alloc");
    expect(inherentImpls("f64", "sin")[0].crate).toBe("std");
    expect(inherentImpls("core::any::Any", "downcast_ref")).toHaveLength(3);
    expect(inherentMemberNames("ptr")).toContain("is_null");
    expect(inherentImpls("str", "nope")).toEqual([]);
  });

  test("trait impls carry their associated types", () => {
    expect(texts(traitImpls(itemAt("std::ops::Deref"), "alloc::string::String"))).toEqual([
      "impl ::core::ops::Deref for ::alloc::string::String { type Target = str; }",
    ]);
    expect(traitImpls(itemAt("std::iter::IntoIterator"), BLANKET)).toHaveLength(1);
    expect(implementingHeads(itemAt("std::ops::Try"))).toContain("core::option::Option");
  });

  test("tuples of up to twelve have an impl each", () => {
    const impls = texts(traitImpls(itemAt("std::default::Default"), "tuple"));
    expect(impls).toHaveLength(13);
    expect(impls).toContain("impl<T1> ::core::default::Default for (T1,) where T1: ::core::default::Default {}");
  });

  test("a method's name leads to its traits", () => {
    expect(traitsDeclaring("clone")).toEqual([itemAt("std::clone::Clone")]);
    expect(traitsDeclaring("nope")).toEqual([]);
  });
});
