import { expect, test, vi } from "vitest";

test("the example for other languages prints its findings", async () => {
  const log = vi.spyOn(console, "log").mockImplementation(() => {});
  await import("../../examples/toy-language.js");
  expect(log.mock.calls.flat()).toEqual(["missing: Cons(False, Cons(_, _))", "arm 4 is never reached"]);
});
