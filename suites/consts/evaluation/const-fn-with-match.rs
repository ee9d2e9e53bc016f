// A recursive `const fn` with a match is evaluated.

const fn gcd(a: u8, b: u8) -> u8 {
    match b {
        0 => a,
        _ => gcd(b, a % b),
    }
}

const STEP: u8 = gcd(84, 36);

fn is_step(n: u8) -> bool {
    match n {
    //~^ ERROR non-exhaustive patterns: `0_u8..=11_u8` and `13_u8..=u8::MAX` not covered
        STEP => true,
    }
}

fn main() {}
