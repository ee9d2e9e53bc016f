// `field: field @ pattern` has no shorthand.
//@ check-pass

struct Dice {
    face: u8,
}

fn high(dice: Dice) -> u8 {
    match dice {
        Dice { face: face @ 4.. } => face,
        Dice { face: other } => 0,
    }
}

fn main() {}
