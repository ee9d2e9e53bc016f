// A `const fn` with a loop and locals is evaluated.

#![deny(unreachable_patterns)]

const fn factorial(mut n: u32) -> u32 {
    let mut product = 1;
    while n > 1 {
        product *= n;
        n -= 1;
    }
    product
}

const ORDERINGS: u32 = factorial(5);

fn is_all(count: u32) -> bool {
    match count {
        120 => true,
        ORDERINGS => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
