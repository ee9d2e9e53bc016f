// An open range can be the scrutinee when it is parenthesised.
//@ check-pass

fn start(from: u8) -> u8 {
    match (from..) {
        std::ops::RangeFrom { start } => start,
    }
}

fn main() {}
