// `..` as a rest and `..` in ranges can share a slice pattern.
//@ check-pass

#![deny(unreachable_patterns)]

fn framed(bytes: &[u8]) -> bool {
    match bytes {
        [..32, .., (128..)] | [32..64, .., ..=9] => true,
        _ => false,
    }
}

fn main() {}
