// A constant that fails is reported before the matches of functions, even those above its first use.

const SHARE: u8 = 100 / 0;
//~^ ERROR attempt to divide `100_u8` by zero

fn describe(ready: bool) -> u8 {
    match ready {
    //~^ ERROR non-exhaustive patterns: `false` not covered
        true => 1,
    }
}

fn is_fair(amount: u8) -> bool {
    matches!(amount, SHARE)
}

fn main() {}
