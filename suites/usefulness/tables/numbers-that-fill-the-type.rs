// Ascending ranges that reach from the least value to the greatest leave nothing for `_`.
#![deny(unreachable_patterns)]

fn byte_class(byte: u8) -> &'static str {
    match byte {
        0 => "nul",
        1..=127 => "ascii",
        128..=255 => "high",
        _ => "none", //~ ERROR unreachable pattern
    }
}

fn main() {}
