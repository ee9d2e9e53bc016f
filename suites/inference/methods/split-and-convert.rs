// Slice methods give arrays and slices that are matched differently.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn header(bytes: &[u8]) -> u8 {
    match bytes.split_first_chunk::<2>() {
        Some(([kind, _], [])) => *kind,
        Some((&[_, length], [_, ..])) => length,
        None => 0,
    }
}

fn main() {}
