// An arm's binding is not in scope in the next arm.

fn amount(tip: Option<u8>) -> u8 {
    match tip {
        Some(coins) => coins,
        None => coins,
        //~^ ERROR cannot find value `coins` in this scope
    }
}

fn main() {}
