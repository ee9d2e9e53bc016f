// Parentheses tell `&(mut x)` from `&mut x`.
//@ check-pass

fn next(shared: &u8, unique: &mut u8) -> u8 {
    let (&(mut a), &mut mut b) = (shared, unique);
    a += 1;
    b += 1;
    a + b
}

fn main() {}
