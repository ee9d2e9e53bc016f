// An exclusive range up to `MAX` misses it.
//@ check-pass

fn is_positive(n: i32) -> bool {
    match n {
        1..i32::MAX => true,
        //~^ WARN exclusive range missing `i32::MAX`
        _ => false,
    }
}

fn main() {}
