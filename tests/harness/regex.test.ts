import { expect, test } from "vitest";
import { applyRewrite, compileRustRegex } from "../../harness/regex/rust-regex.js";

test.each([
  ["[[:xdigit:]]{2}", "H", "0fzz", "Hzz"],
  ["[^[:alpha:]\\d]+", "_", "a1-+b", "a1_b"],
  ["(?m)^a.*$", "X", "ab\nac\r\nba", "X\nX\nba"],
  ["^a|a$", "X", "a\na\na", "X\na\nX"],
  ["(?s)a.b", "X", "a\nb", "X"],
  ["a(?i:b[c-e])f", "X", "aBDf aBDF", "X aBDF"],
  ["(?x) a \\  b # comment", "X", "a b", "X"],
  ["(?U)<.+>", "X", "<a><b>", "XX"],
  ["\\w+", "W", "é_1 ж", "W W"],
  ["\\bé\\b", "X", "é aé", "X aé"],
  ["\\d\\D", "X", "٣a", "X"],
  ["\\pL\\p{Greek}\\x41\\u{42}", "X", "aαAB", "X"],
  ["[a-z&&[^aeiou]]", "_", "rust", "_u__"],
  ["[\\w--\\d]", "_", "a1", "_1"],
  ["[]a-]", "_", "]a-b", "___b"],
  ["\\-\\#\\/}]", "X", "-#/}]", "X"],
  ["a*", "X", "baac", "XbXcX"],
  ["(a)(?P<n>b)(c)?", `$2$n$3|$1x|\${1}x|$$1|$DIR|$`, "ab", "bb||ax|$1||$"],
])("%s -> %s turns %j into %j", (pattern, replacement, text, expected) => {
  expect(applyRewrite(text, { regex: compileRustRegex(pattern), replacement })).toBe(expected);
});

test.each(["(a", "a)", "[a", "*a", "a{", "(?=a)", "(a)\\1", "[z-a]", "\\q", "\\p{Nonsense}", "a\\"])(
  "%s is rejected",
  (pattern) => {
    expect(() => compileRustRegex(pattern)).toThrow();
  },
);
