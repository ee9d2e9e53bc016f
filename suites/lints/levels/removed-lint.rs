// A lint about patterns that rustc no longer has is reported with the reason.
//@ check-pass

#![allow(illegal_floating_point_literal_pattern)]
//~^ WARN lint `illegal_floating_point_literal_pattern` has been removed: no longer a warning, float patterns behave the same as `==`
#![deny(indirect_structural_match)]
//~^ WARN lint `indirect_structural_match` has been removed: converted into hard error, see RFC #3535 <https://rust-lang.github.io/rfcs/3535-constants-in-patterns.html> for more information

fn main() {}
