// A gap of more than one value is taken to be meant.
//@ check-pass

fn band(channel: u8) -> u8 {
    match channel {
        0..10 => 0,
        12..20 => 1,
        _ => 2,
    }
}

fn main() {}
