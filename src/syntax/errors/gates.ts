import type { Diagnostic } from "../../diagnostics/diagnostic.js";
import { issueLink } from "../../diagnostics/lints.js";
import type { Span } from "../../source/span.js";
import { after, type Problem, problem } from "./problem.js";

/** The error for using a nightly feature that the crate has not enabled. */
function featureError(span: Span, feature: string, issue: number, message: string): Diagnostic {
  return problem(span, message, "E0658")
    .note(`see ${issueLink(issue)} for more information`)
    .help(`add \`#![feature(${feature})]\` to the crate attributes to enable`)
    .note("this compiler was built on YYYY-MM-DD; consider upgrading it if it is out of date");
}

const GATES = {
  more_qualified_paths: [86935, "usage of qualified paths in this context is experimental"],
  guard_patterns: [129967, "guard patterns are experimental"],
  postfix_match: [121618, "postfix match is experimental"],
  mut_ref: [123076, "mutable by-reference bindings are experimental"],
  never_patterns: [118155, "`!` patterns are experimental"],
  pin_ergonomics: [130494, "pinned reference syntax is experimental"],
  box_patterns: [29641, "box pattern syntax is experimental"],
  half_open_range_patterns_in_slices: [67264, "`X..` patterns in slices are experimental"],
  never_type: [35121, "the `!` type is experimental"],
  try_blocks: [31436, "`try` expression is experimental"],
  decl_macro: [39412, "`macro` is experimental"],
} as const;

export type Feature = keyof typeof GATES;

export function unstableSyntax(span: Span, feature: Feature): Diagnostic {
  const [issue, message] = GATES[feature];
  const diagnostic = featureError(span, feature, issue, message);
  return feature === "guard_patterns" ? diagnostic.help("consider using match arm guards") : diagnostic;
}

/** For syntax that rustc used to let through where `cfg` removes it. */
export function unstableSyntaxInDeadCode(span: Span, feature: Feature): Diagnostic {
  const diagnostic = unstableSyntax(span, feature)
    .warn("unstable syntax can change at any point in the future, causing a hard error!")
    .note(`for more information, see ${issueLink(65860)}`);
  diagnostic.level = "warning";
  diagnostic.code = undefined;
  if (feature === "try_blocks") diagnostic.message = "`try` blocks are unstable";
  return diagnostic;
}

export function unstableLoopAttribute(span: Span, name: string): Diagnostic {
  return featureError(span, "loop_match", 132306, `the \`#[${name}]\` attribute is an experimental feature`);
}

export function armWithoutBody(span: Span): Problem {
  const error = problem(span, "`match` arm with no body");
  return error.suggest("add a body after the pattern", [after(span, " => { todo!() }")], "HasPlaceholders", "verbose");
}
