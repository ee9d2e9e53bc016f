// An index expression is not a pattern.

const PRIMES: [u32; 3] = [2, 3, 5];

fn is_first_prime(n: u32) -> bool {
    match n {
        PRIMES[0] => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
