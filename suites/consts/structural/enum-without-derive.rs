// An enum's constant needs the derive even though its variants do not.

enum Speed {
    Slow,
    Fast,
}

impl Speed {
    const DEFAULT: Speed = Speed::Slow;
}

fn is_default(speed: Speed) -> bool {
    match speed {
        Speed::DEFAULT => true,
        //~^ ERROR constant of non-structural type `Speed` in a pattern
        _ => false,
    }
}

fn main() {}
