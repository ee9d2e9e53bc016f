// Past four covering arms, the rest are summarised.

#![deny(unreachable_patterns)]

enum Die {
    One,
    Two,
    Three,
    Four,
    Five,
    Six,
}

fn pips(die: Die) -> u8 {
    match die {
        Die::One => 1,
        Die::Two => 2,
        Die::Three => 3,
        Die::Four => 4,
        Die::Five => 5,
        Die::Six => 6,
        _ => 0,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
