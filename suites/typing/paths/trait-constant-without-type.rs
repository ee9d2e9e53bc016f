// A trait's constant needs a type to be a pattern.

trait Limit {
    const MAX: u8;
}

fn is_top(n: u8) -> bool {
    match n {
        Limit::MAX => true,
        //~^ ERROR type annotations needed
        _ => false,
    }
}

fn main() {}
