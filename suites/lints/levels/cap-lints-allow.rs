// `--cap-lints allow` silences even a lint that denies by default.
//@ check-pass
//@ compile-flags: --cap-lints allow

#![allow(non_snake_case)]

enum Mode {
    Fast,
}

fn main() {
    let Fast = Mode::Fast;
}
