// Even `if true` keeps an arm from counting.

fn bit(flag: bool) -> u8 {
    match flag {
    //~^ ERROR non-exhaustive patterns: `false` not covered
        true => 1,
        false if true => 0,
    }
}

fn main() {}
