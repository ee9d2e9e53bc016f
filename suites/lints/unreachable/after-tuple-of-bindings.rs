// A tuple of bindings matches any value.

#![deny(unreachable_patterns)]

fn gcd(a: u32, b: u32) -> u32 {
//~^ WARN function cannot return without recursing
    match (a, b) {
        (x, y) => gcd(y, x % y),
        (x, 0) => x,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
