// Guards that cover everything logically do not count, and a note says so.

fn sign(n: i32) -> i32 {
    match n {
    //~^ ERROR non-exhaustive patterns: `i32::MIN..=i32::MAX` not covered
    //~| NOTE pattern `i32::MIN..=i32::MAX` not covered
    //~| NOTE the matched value is of type `i32`
    //~| NOTE match arms with guards don't count towards exhaustivity
        x if x < 0 => -1,
        x if x >= 0 => 1,
        //~^ HELP ensure that all possible cases are being handled by adding a match arm with a
    }
}

fn main() {}
