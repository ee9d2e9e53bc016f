import { describe, expect, it } from "vitest";
import { resolve } from "./support.js";

describe("imports", () => {
  it("follows renames and re-exports", () => {
    const { meanings } = resolve(`
      mod a { pub const N: u8 = 1; }
      mod b { pub use crate::a::N as M; }
      use b::M as K;
      fn f() { match 1 { K => {} _ => {} } }`);
    expect(meanings("K")).toEqual(["const a::N"]);
  });

  it("lets an item or a single import hide a glob", () => {
    const { meanings } = resolve(`
      mod a { pub struct X; pub struct Y; pub struct Z; }
      mod b { pub struct Y; }
      use a::*; use b::Y; struct X;
      fn f() { X; Y; Z; }`);
    expect(["X", "Y", "Z"].flatMap(meanings)).toEqual(["struct X", "struct b::Y", "struct a::Z"]);
  });

  it("finds names around a circle of globs, from every module on it", () => {
    const { meanings, codes } = resolve(`
      mod a { pub use crate::b::*; pub struct A; fn f() { C; } }
      mod b { pub use crate::c::*; fn f() { A; C; } }
      mod c { pub use crate::a::*; pub struct C; fn f() { A; } }`);
    expect(codes).toEqual([]);
    expect(meanings("A")).toEqual(["struct a::A", "struct a::A"]);
    expect(meanings("C")).toEqual(["struct c::C", "struct c::C"]);
  });

  it("does not take private names through a glob", () => {
    const { meanings } = resolve("mod a { const n: u8 = 1; } use a::*; fn f() { let n = 1; }");
    expect(meanings("n")).toEqual(["local"]);
  });

  it("resolves a glob whose module comes from another glob", () => {
    const { meanings } = resolve("mod a { pub enum E { V } } use E::*; use a::*; fn f() { V; }");
    expect(meanings("V")).toEqual(["variant a::E::V"]);
  });

  it("imports a function that has its crate's name", () => {
    const externs = { time: "pub fn time() {} pub struct T;" };
    const { meanings } = resolve("use time::time; use time::T; fn f() { time(); T; }", { externs });
    expect([...meanings("time"), ...meanings("T")]).toEqual(["function time::time", "struct time::T"]);
  });

  it("starts at the root in 2015, and at the module afterwards", () => {
    const text = "mod x { pub struct S; } mod m { mod x { pub struct S; } use x::S; fn f() { S; } }";
    expect(resolve(text, { edition: 2015 }).meanings("S")).toEqual(["struct x::S"]);
    expect(resolve(text, { edition: 2018 }).meanings("S")).toEqual(["struct m::x::S"]);
  });

  it("ends on imports that only name each other", () => {
    const { meanings } = resolve("use self::A as B; use self::B as A; fn f() { A; }");
    expect(meanings("A")).toEqual(["unknown"]);
  });

  it("keeps a primitive type behind a module of its name", () => {
    const { meanings } = resolve("use std::str; fn f(s: &str) { str::from_utf8; str::len; }");
    expect(["str", "str::from_utf8", "str::len"].flatMap(meanings)).toEqual([
      "str",
      "function std::str::from_utf8",
      "str + 1",
    ]);
  });

  it("leaves associated items to type checking", () => {
    const { meanings } = resolve("enum E { A } fn f<T>() { E::A; E::new; T::X; <T>::Y; }");
    expect(["E::A", "E::new", "T::X", "Y"].flatMap(meanings)).toEqual([
      "variant E::A",
      "enum E + 1",
      "type-param T + 1",
      "qself + 0",
    ]);
  });
});

describe("macros", () => {
  it("finds one that is exported later in the text", () => {
    const { meanings } = resolve(`
      crate::late!();
      fn f() { Made; }
      mod m { #[macro_export] macro_rules! late { () => { struct Made; } } }`);
    expect(meanings("Made")).toEqual(["struct Made"]);
  });

  it("uses the latest definition before the call", () => {
    const { meanings } = resolve(`
      macro_rules! m { () => { struct First; } } m!();
      macro_rules! m { () => { struct Second; } } m!();
      fn f() { First; Second; }`);
    expect([...meanings("First"), ...meanings("Second")]).toEqual(["struct First", "struct Second"]);
  });

  it("sends $crate to the crate that defines the macro", () => {
    const externs = { dep: "pub struct S; #[macro_export] macro_rules! s { () => { $crate::S } }" };
    const { meanings } = resolve("#[macro_use] extern crate dep; struct S; fn f() { s!(); }", { externs });
    expect(meanings("$crate::S")).toEqual(["struct dep::S"]);
  });

  it("lets a glob bring a macro that an unread part of its crate may export", () => {
    const text = "use dep::*; fn f() { let _ = token!(); }";
    const read = (dep: string) => resolve(text, { externs: { dep } }).diagnostics.map(({ message }) => message);
    expect(read('mod tokens { include!(concat!(env!("OUT_DIR"), "/tokens.rs")); }')).toEqual([]);
    expect(read("mod tokens {}")).toEqual(["cannot find macro `token` in this scope"]);
  });

  it("lets an import hide a standard macro", () => {
    const { meanings } = resolve(`
      fn f() { vec!(); }
      use m::mine as vec;
      struct Mine;
      mod m { macro_rules! mine { () => { Mine } } pub(crate) use mine; }`);
    expect(meanings("Mine")).toEqual(["struct Mine"]);
  });
});
