// `--cap-lints warn` lowers a `deny`.
//@ check-pass
//@ compile-flags: --cap-lints warn

#![deny(unreachable_patterns)]

fn main() {
    match 0u8 {
        0.. => {}
        9 => {}
        //~^ WARN unreachable pattern
    }
}
