// A slice pattern that spells an earlier byte string is unreachable.

#![deny(unreachable_patterns)]

fn is_newline(tail: &[u8]) -> bool {
    match tail {
        b"\r\n" => true,
        [13, 10] => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
