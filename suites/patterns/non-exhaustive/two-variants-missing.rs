// Two witnesses are joined with "and" and suggested as an or-pattern.

enum Suit {
    Clubs,
    Diamonds,
    Hearts,
    Spades,
}

fn is_red(suit: Suit) -> bool {
    match suit {
    //~^ ERROR non-exhaustive patterns: `Suit::Clubs` and `Suit::Spades` not covered
        Suit::Diamonds | Suit::Hearts => true,
    }
}

fn main() {}
