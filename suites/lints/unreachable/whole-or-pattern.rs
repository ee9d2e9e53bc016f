// When all alternatives are dead, the arm is reported once.

#![deny(unreachable_patterns)]

fn class(byte: u8) -> u8 {
    match byte {
        0..=127 => 0,
        b'a' | b'b' => 1,
        //~^ ERROR unreachable pattern
        _ => 2,
    }
}

fn main() {}
