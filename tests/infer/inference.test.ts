import { describe, expect, it } from "vitest";
import { typeOf } from "./support.js";

describe("variables and fallback", () => {
  it.each([
    ["1", "i32"],
    ["1.5", "f64"],
    ["let x = 1; let y: u8 = x; x", "u8"],
    ["let x = 1; let y = x as u8; x", "i32"],
    ["let mut v = Vec::new(); v.push('a'); v", "Vec<char>"],
    ["let x = 1; let wide = 1u64 << x; x", "i32"],
    ["let i = 0; let item = [true][i]; i", "usize"],
    ["(b'a', b\"ab\", 0u8..9)", "(u8, &[u8; 2], std::ops::Range<u8>)"],
    ["[0u8;2 * 3]", "[u8; 6]"],
  ])("%s is %s", (code, type) => expect(typeOf(code)).toBe(type));
});

describe("branches come to one type", () => {
  it.each([
    ["if true { return None } else { 1u8 }", "u8"],
    ["loop { if true { break 1 } else { break 2u16 } }", "u16"],
    ["'found: { if true { break 'found None } Some('a') }", "Option<char>"],
    ['let text = String::new(); if true { "a" } else { &text }', "&str"],
    ["let mut n = 1u8; if true { &mut n } else { &2 }", "&u8"],
    ["[u8::count_ones, u8::count_zeros][0]", "fn(u8) -> u32"],
  ])("%s is %s", (code, type) => expect(typeOf(code)).toBe(type));
});

describe("the standard library", () => {
  it.each([
    ["\"a b\".split(' ').map(str::len).rev().zip(0u8..).last()", "Option<(usize, u8)>"],
    ['["1"].iter().map(|s| s.parse::<u8>().ok()).collect::<Option<Vec<_>>>()?', "Vec<u8>"],
    ["std::rc::Rc::new(std::cell::RefCell::new(vec![1u8])).borrow_mut().pop()", "Option<u8>"],
    ["let v = vec![1u8]; &v[1..]", "&[u8]"],
    ["&1u8 + 2", "u8"],
    ["std::time::Instant::now() - std::time::Instant::now()", "Duration"],
    ["[1u8].into_iter().next()", "Option<u8>"],
    ["async { 1u8 }.await", "u8"],
    ["let boxed: Box<[u8]> = Box::new([1]); boxed.into_vec()", "Vec<u8>"],
    ["let v = vec![1u8]; let all: Vec<_> = v.iter().scan(0u16, |sum, _| Some(*sum)).collect(); all", "Vec<u16>"],
  ])("%s is %s", (code, type) => expect(typeOf(code)).toBe(type));
});

describe("traits", () => {
  it("prefers a method by value to an inherent one that must borrow", () => {
    const items = `struct S; impl S { fn get(&self) -> u8 { 0 } }
      trait Get { fn get(self) -> char; } impl Get for S { fn get(self) -> char { 'a' } }`;
    expect(typeOf("(S.get(), (&S).get())", items)).toBe("(char, u8)");
  });

  it("clones the reference when the type has no Clone", () => {
    const items = "struct Plain; #[derive(Clone)] struct Cloned;";
    expect(typeOf("((&Plain).clone(), (&Cloned).clone())", items)).toBe("(&Plain, Cloned)");
  });

  it("skips a blanket impl whose bound fails", () => {
    const items = `trait Kind { type Of; fn kind(&self) -> Self::Of { todo!() } } struct Odd;
      impl<T: Copy> Kind for T { type Of = u8; } impl Kind for Odd { type Of = char; }`;
    expect(typeOf("(true.kind(), Odd.kind())", items)).toBe("(u8, char)");
  });

  it("lets the only impl decide a number's type", () => {
    const items = "trait Small {} impl Small for u8 {} fn small<T: Small>(value: T) -> T { value }";
    expect(typeOf("small(1)", items)).toBe("u8");
  });

  it("reads associated types from impl Trait, dyn and supertraits", () => {
    const items = `trait Source: Iterator<Item = char> {} fn source() -> Box<dyn Source> { todo!() }
      fn bytes() -> impl DoubleEndedIterator<Item = u8> { 0..1 }`;
    expect(typeOf("(source().next()?, bytes().next()?)", items)).toBe("(char, u8)");
  });

  it("gives a closure the signature that a bound asks for", () => {
    const items = "fn apply<R>(f: impl Fn(&(u8, char)) -> R) -> R { todo!() }";
    expect(typeOf("apply(|pair| pair.1)", items)).toBe("char");
  });

  it("calls async closures", () => {
    const items = "fn task() -> impl AsyncFn(u8) -> char { async |_| 'a' }";
    expect(typeOf("task()(1).await", items)).toBe("char");
  });

  it("infers const parameters", () => {
    const items = "struct Row<const N: usize>; fn row<const N: usize>(_: [u8; N]) -> Row<N> { Row }";
    expect(typeOf("row([1, 2, 3])", items)).toBe("Row<3>");
  });
});

describe("printing", () => {
  it.each([
    ['std::borrow::Cow::from("a")', "Cow<'_, str>"],
    ["std::collections::HashMap::<u8, char>::new()", "HashMap<u8, char>"],
    ["str::trim as fn(&str) -> &str", "for<'a> fn(&'a str) -> &'a str"],
    ["let f: Box<dyn Fn(u8) -> u8 + Send> = Box::new(|x| x); f", "Box<dyn Fn(u8) -> u8 + Send>"],
    ["(std::ptr::null_mut::<u8>(),)", "(*mut u8,)"],
  ])("%s is %s", (code, type) => expect(typeOf(code)).toBe(type));
});
