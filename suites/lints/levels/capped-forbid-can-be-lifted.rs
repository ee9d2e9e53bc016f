// Under `--cap-lints` nothing is forbidden, so an `allow` inside a `forbid` is no error.
//@ check-pass
//@ compile-flags: --cap-lints warn

#![forbid(unreachable_patterns)]

#[allow(unreachable_patterns)]
fn main() {
    match 1u8 {
        _ => {}
        0 => {}
    }
}
