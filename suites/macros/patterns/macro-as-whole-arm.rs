// A macro cannot expand to an arm.

macro_rules! fallback {
    () => {
        _ => 0
        //~^ ERROR macro expansion ignores `=>` and any tokens following
    };
}

fn score(rank: u8) -> u8 {
    match rank {
        1 => 10,
        fallback!(),
        //~^ ERROR `match` arm with no body
    }
}

fn main() {}
