# Known gaps of matchcheck.
version: 1
cases:
  consts/evaluation/failing-constant-outside-patterns.rs:
    - missing: "error[E0080]: attempt to compute `0_u8 - 1_u8`, which would overflow"
      line: 4
      reason: A constant is evaluated only when a pattern or a type needs its value.
  consts/evaluation/library-call-overflows.rs:
    - missing: "error[E0080]: attempt to compute `u8::MAX + 1_u8`, which would overflow"
      line: 3
      reason: The standard library's functions have no bodies, so a call that fails inside one has no known value.
  consts/not-constant/private-fields-of-the-library.rs:
    - missing: "error[E0004]: non-exhaustive patterns: `Duration { secs: 1_u64..=u64::MAX, .. }` not covered"
      line: 6
      reason: The standard library's private fields are not recorded, so such a constant has no known value.
  lints/bindings/only-assigned.rs:
    - missing: "error: variable `code` is assigned to, but never used"
      line: 7
      reason: "There is no liveness analysis: only a variable that nothing names is unused."
  macros/hygiene/match-in-a-macro-item.rs:
    - missing: "error[E0004]: non-exhaustive patterns: `None` not covered"
      line: 12
      reason: "`macro` items are not expanded."
  patterns/or-bindings/partly-bound-tuple.rs:
    - missing: "error[E0381]: used binding `both` is possibly-uninitialized"
      line: 6
      reason: A partly bound variable is not followed into the fields that a pattern moves out of it.
  typing/binding-modes/inherited-reference-is-eaten.rs:
    - missing: "error[E0004]: non-exhaustive patterns: `&Some(1_u8..=u8::MAX)` not covered"
      line: 7
      reason: The experimental rules for reference patterns are not followed; the body's matches are skipped.
  typing/mismatch/arms-of-two-functions.rs:
    - missing: "error[E0308]: `match` arms have incompatible types"
      line: 12
      reason: A mismatch of function, closure, pointer or trait object types is not reported outside patterns.
  typing/mismatch/unsized-binding.rs:
    - missing: "error[E0277]: the size for values of type `[u8]` cannot be known at compilation time"
      line: 5
      reason: Unmet trait bounds are not reported; the body's matches are skipped.
  typing/paths/too-many-generic-arguments.rs:
    - missing: "error[E0107]: enum takes 1 generic argument but 2 generic arguments were supplied"
      line: 5
      reason: The number of generic arguments is not checked.
  typing/paths/trait-constant-without-type.rs:
    - missing: "error[E0283]: type annotations needed"
      line: 9
      reason: A type that nothing decides is not reported; the body's matches are skipped.
  typing/slices/unknown-scrutinee-type.rs:
    - missing: "error[E0282]: type annotations needed"
      line: 5
      reason: A type that nothing decides is not reported; the body's matches are skipped.
  typing/undecided/payload-never-decided.rs:
    - missing: "error[E0282]: type annotations needed for `Option<_>`"
      line: 4
      reason: A type that nothing decides is not reported; the body's matches are skipped.
  typing/undecided/return-type-lacks-a-lifetime.rs:
    - missing: "error[E0106]: missing lifetime specifier"
      line: 3
      reason: Lifetimes are not checked; the body's matches are skipped.
  typing/undecided/value-of-diverging-arms.rs:
    - missing: "error[E0277]: cannot add `i32` to `()`"
      line: 7
      reason: Unmet trait bounds are not reported; the body's matches are skipped.
