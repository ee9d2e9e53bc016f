// `AsRef` gives the slice that its bound names.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn magic(data: impl AsRef<[u8]>) -> bool {
    match data.as_ref() {
        [0x1f, 0x8b, ..] => true,
        [] | [_] | [_, _, ..] => false,
    }
}

fn main() {}
