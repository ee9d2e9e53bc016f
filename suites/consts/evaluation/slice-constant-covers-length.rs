// An empty slice constant covers length zero.
//@ check-pass

#![deny(unreachable_patterns)]

const NO_ARGS: &[u8] = &[];

fn count(args: &[u8]) -> usize {
    match args {
        NO_ARGS => 0,
        [_, rest @ ..] => 1 + count(rest),
    }
}

fn main() {}
