// Alternatives in `let` need parentheses.
//@ run-rustfix

fn main() {
    let Ok(slot) | Err(slot) = [2, 3, 5].binary_search(&4);
    //~^ ERROR `let` bindings require top-level or-patterns in parentheses
    println!("{}", slot);
}
