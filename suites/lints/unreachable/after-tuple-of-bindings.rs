// A tuple of bindings matches any value.

#![deny(unreachable_patterns)]

fn ratio(a: u32, b: u32) -> u32 {
    match (a, b) {
        (x, y) => x / y,
        (x, 0) => x,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
