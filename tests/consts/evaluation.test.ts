import { describe, expect, test } from "vitest";
import { headlines } from "../patterns/support.js";

/** Reads a value off the first witness of a match that covers everything below it. */
function evaluated(expression: string, items = "") {
  const source = `${items} const C: u128 = (${expression}) as u128; fn f(v: u128) { match v { ..C => {} } }`;
  const [headline] = headlines(source);
  return headline?.match(/`(\d+)_u128\.\.`/)?.[1] ?? headline;
}

describe("expressions", () => {
  test.each([
    ["(1u128 << 100) + 7", (2n ** 100n + 7n).toString()],
    ["-7 / 2 + 10", "7"],
    ["-1i8 as u8", "255"],
    ["300.9f32 as u8", "255"],
    ["16_777_217f32", "16777216"],
    ["!0u8 >> 1", "127"],
    ["'é' as u32", "233"],
    ['"héllo".len()', "6"],
    ["[(1, 2), (3, 4)][1].0", "3"],
    ['u32::from_be_bytes(*b"\\0\\0\\x01\\x02")', "258"],
    ["200u8.wrapping_add(100)", "44"],
    ["-(128i8) as u8", "128"],
    ["i8::MIN.checked_rem(-1).is_none()", "1"],
    ["i8::MIN.overflowing_rem(-1).1", "1"],
    ["100u8.next_power_of_two()", "128"],
    ["std::cmp::Ordering::Less as u8", "255"],
    ["{ let (mut a, mut b) = (1, 2); std::mem::swap(&mut a, &mut b); a * 10 + b }", "21"],
    ["size_of::<(u8, u32, u16)>()", "8"],
    ["'found: { if 1 < 2 { break 'found 4 } 5 }", "4"],
  ])("%s is %s", (expression, value) => {
    expect(evaluated(expression)).toBe(value);
  });

  test("a library call that would overflow has no value", () => {
    expect(evaluated("200u8.next_power_of_two()")).not.toBe("256");
  });

  test("discriminants count on from the last written one", () => {
    expect(evaluated("Op::C", "enum Op { A, B = 1 << 4, C }")).toBe("17");
  });

  test("associated constants go through impls and defaults", () => {
    const items = `trait Depth { const N: u8; const TWICE: u8 = Self::N * 2; }
      impl Depth for () { const N: u8 = 1; }
      impl<T: Depth> Depth for Option<T> { const N: u8 = T::N + 1; }`;
    expect(evaluated("<Option<Option<()>>>::TWICE", items)).toBe("6");
  });
});

describe("const fn", () => {
  test("loops and assigns", () => {
    const fib = `const fn fib(mut n: u32) -> u64 {
      let (mut a, mut b) = (0, 1);
      while n > 0 { (a, b) = (b, a + b); n -= 1; }
      a
    }`;
    expect(evaluated("fib(50)", fib)).toBe("12586269025");
  });

  test("recurses through slice patterns", () => {
    const sum = "const fn sum(v: &[u8]) -> u8 { match v { [] => 0, [first, rest @ ..] => *first + sum(rest) } }";
    expect(evaluated("sum(&[1, 2, 3])", sum)).toBe("6");
  });

  test("writes through references, and not through copies", () => {
    const block = "{ let mut a = [1, 2]; let mut b = a; b[0] = 50; let r = &mut a[1]; *r += 10; a[0] + a[1] }";
    expect(evaluated(block)).toBe("13");
  });

  test("tries a guard for each alternative", () => {
    expect(evaluated("match (1, 2) { (n, _) | (_, n) if n == 2 => n, _ => 9 }")).toBe("2");
  });
});

describe("failures", () => {
  test.each([
    ["255u8 + 1", "", "E0080: attempt to compute `u8::MAX + 1_u8`, which would overflow"],
    ["[1][1]", "", "E0080: index out of bounds: the length is 1 but the index is 1"],
    ['{ assert!(1 > 2, "{}", WHY); 1 }', 'const WHY: &str = "too low";', "E0080: evaluation panicked: too low"],
    ["down()", "const fn down() -> u8 { down() }", "E0080: reached the configured maximum number of stack frames"],
    ["{ while 0 < 1 {} 1 }", "", "long_running_const_eval: constant evaluation is taking a long time"],
    ["C + 1", "", "E0391: cycle detected when simplifying constant for the type system `C`"],
  ])("%s", (expression, items, headline) => {
    expect(evaluated(expression, items)).toBe(headline);
  });
});
