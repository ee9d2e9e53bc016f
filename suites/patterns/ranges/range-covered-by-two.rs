// Two earlier ranges can cover a later one between them.

#![deny(unreachable_patterns)]

fn shift(hour: u8) -> u8 {
    match hour {
        0..12 => 0,
        12..24 => 1,
        9..=17 => 2,
        //~^ ERROR unreachable pattern
        _ => 3,
    }
}

fn main() {}
