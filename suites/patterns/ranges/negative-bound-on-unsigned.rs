// An unsigned type has no negative bounds.

fn is_near(distance: u32) -> bool {
    match distance {
        -5..=5 => true,
        //~^ ERROR the trait bound `u32: Neg` is not satisfied
        _ => false,
    }
}

fn main() {}
