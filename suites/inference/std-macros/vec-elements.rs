// The elements of `vec!` type the vector.
//@ edition: 2021

fn main() {
    let answers = vec![Some(true), None];
    match answers[0] {
    //~^ ERROR non-exhaustive patterns: `Some(true)` not covered
        Some(false) | None => {}
    }
}
