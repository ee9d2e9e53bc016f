// `allow(warnings)` silences lints at their default level.
//@ check-pass

#![allow(warnings)]

fn main() {
    if let total = 5u8 {
        match total {
            0..=5 => {}
            5..=9 => {}
            _ => {}
        }
    }
}
