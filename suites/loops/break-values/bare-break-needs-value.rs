// A bare `break` in a loop with a type gets a value suggested.

fn next_id(exhausted: bool) -> i32 {
    loop {
        if exhausted {
            break;
            //~^ ERROR mismatched types
        }
    }
}

fn main() {}
