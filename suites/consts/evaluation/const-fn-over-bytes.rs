// A `const fn` that walks a string gives distinct hashes.
//@ check-pass

#![deny(unreachable_patterns)]

const fn hash(text: &str) -> u32 {
    let bytes = text.as_bytes();
    let mut sum = 0u32;
    let mut at = 0;
    while at < bytes.len() {
        sum = sum.wrapping_mul(31).wrapping_add(bytes[at] as u32);
        at += 1;
    }
    sum
}

const OPEN: u32 = hash("open");
const CLOSE: u32 = hash("close");

fn command(code: u32) -> u8 {
    match code {
        OPEN => 1,
        CLOSE => 2,
        _ => 0,
    }
}

fn main() {}
