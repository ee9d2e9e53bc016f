// In 2024, `&` may not be written under an implicit borrow.
//@ edition: 2024

fn best(scores: &[&u32]) -> u32 {
    match scores {
        [&top, ..] => top,
        //~^ ERROR cannot explicitly dereference within an implicitly-borrowing pattern
        [] => 0,
    }
}

fn main() {}
