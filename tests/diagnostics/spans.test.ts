import fc from "fast-check";
import { expect, test } from "vitest";
import { to } from "../../src/source/join.js";
import { hi, LIBRARY_START, lo, makeSpan } from "../../src/source/span.js";

// Around every place where a span stops being packed into its integer.
const start = fc
  .tuple(
    fc.constantFrom(1, 7 * 2 ** 20 - 600, 2 ** 23 - 300, LIBRARY_START, LIBRARY_START + 2 ** 20 - 300),
    fc.nat(700),
  )
  .map(([base, offset]) => base + offset);
const length = fc.nat(300);

test("a span gives back the positions that it was made from", () => {
  fc.assert(
    fc.property(start, length, (from, size) => {
      const span = makeSpan(from, from + size);
      expect([lo(span), hi(span)]).toEqual([from, from + size]);
    }),
    { numRuns: 2000 },
  );
});

test("two spans join into the very span that covers both", () => {
  fc.assert(
    fc.property(start, length, length, length, (from, size, gap, otherSize) => {
      const first = makeSpan(from, from + size);
      const second = makeSpan(from + gap, from + gap + otherSize);
      const whole = makeSpan(from, from + Math.max(size, gap + otherSize));
      expect([to(first, second), to(second, first)]).toEqual([whole, whole]);
    }),
    { numRuns: 2000 },
  );
});
