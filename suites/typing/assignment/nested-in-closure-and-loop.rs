// Assignments that destructure are expressions of the unit type.
//@ check-pass

fn gcd(mut a: u32, mut b: u32) -> u32 {
    while b != 0 {
        (a, b) = (b, a % b)
    }
    let mut reset = || [a, _] = [1, 2];
    a
}

fn main() {}
