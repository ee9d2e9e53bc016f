import { makeSpan } from "../../source/span.js";
import { tokenize } from "../../syntax/lexer/tokenize.js";
import type { Invocation, Output } from "../macro.js";
import { applyRules, compileRules, type Rules } from "../rules/define.js";
import { addStandardText } from "./site.js";

const MATCH_OR_PANIC = `
  ($value:expr, $(|)? $($pattern:pat_param)|+ $(if $guard:expr)? $(, $($message:tt)*)?) => {
    match $value { $($pattern)|+ $(if $guard)? => {} _ => $crate::panic!($($($message)*)?) }
  }`;

/** What `assert_eq!` and `assert_ne!` accept. */
export const COMPARISON = `
  ($left:expr, $right:expr $(,)?) => {};
  ($left:expr, $right:expr, $($message:tt)+) => {}`;

/**
 * Standard macros as rules that accept the same arguments and give the same types, with none of the behaviour.
 * Their own names start with `__`, since hygiene does not keep a binding or item apart from the caller's items.
 */
export const TEMPLATES: Record<string, string> = {
  matches: `
    ($expression:expr, $pattern:pat $(if $guard:expr)? $(,)?) => {
      #[allow(non_exhaustive_omitted_patterns)]
      match $expression { $pattern $(if $guard)? => true, _ => false }
    }`,
  assert_matches: MATCH_OR_PANIC,
  debug_assert_matches: "($($arguments:tt)*) => { if true { $crate::assert_matches!($($arguments)*); } }",
  try: `
    ($result:expr $(,)?) => {
      match $result {
        $crate::result::Result::Ok(__value) => __value,
        $crate::result::Result::Err(__error) => return $crate::result::Result::Err($crate::convert::From::from(__error)),
      }
    }`,
  ready: `
    ($poll:expr) => {
      match $poll {
        $crate::task::Poll::Ready(__value) => __value,
        $crate::task::Poll::Pending => return $crate::task::Poll::Pending,
      }
    }`,
  dbg: `
    () => { () };
    ($value:expr $(,)?) => { match $value { __value => __value } };
    ($($value:expr),+ $(,)?) => { ($(match $value { __value => __value }),+) }`,
  // Only a `vec!` in a pattern uses these bodies. The errors there name the functions that rustc's expansion calls.
  vec: `
    () => { $crate::vec::Vec::new() };
    ($element:expr; $count:expr) => { $crate::vec::from_elem($element, $count) };
    ($($element:expr),+ $(,)?) => {
      $crate::boxed::box_assume_init_into_vec_unsafe(
        $crate::intrinsics::write_box_via_move($crate::boxed::Box::new_uninit(), [$($element),+])
      )
    }`,
  addr_of: "($place:expr) => { &raw const $place }",
  addr_of_mut: "($place:expr) => { &raw mut $place }",
  pin: "($value:expr $(,)?) => { $crate::pin::Pin::new_unchecked(&mut { $value }) }",
  thread_local: `
    ($($(#[$attribute:meta])* $visibility:vis static $name:ident: $type:ty = $value:expr);* $(;)?) => {
      $(
        $(#[$attribute])*
        $visibility const $name: $crate::thread::LocalKey<$type> = {
          fn __initial() -> $type { $value }
          $crate::panic!()
        };
      )*
    }`,
};

/** Compiles the rules when they are first used. Their spans lie in the library, so they outlive the check. */
export function fromTemplate(name: string, text = TEMPLATES[name]): (invocation: Invocation) => Output {
  let rules: Rules | undefined;
  return (invocation) => {
    if (rules === undefined) {
      const file = addStandardText(text, name);
      rules = compileRules(invocation.session, tokenize(file, invocation.session), makeSpan(file.start, file.end));
    }
    return applyRules(rules, invocation);
  };
}
