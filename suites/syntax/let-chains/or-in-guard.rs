// `||` cannot follow a `let` in a guard.
//@ edition: 2024

fn check(key: u8, slot: Option<u8>) {
    match key {
        0 if let Some(_) = slot || key > 1 => {}
        //~^ ERROR `||` operators are not supported in let chain conditions
        _ => {}
    }
}

fn main() {}
