// A negative literal does not match an unsigned integer.

fn not_found(index: usize) -> bool {
    match index {
        -1 => true,
        //~^ ERROR the trait bound `usize: Neg` is not satisfied
        _ => false,
    }
}

fn main() {}
