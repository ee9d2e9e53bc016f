// Modifiers in both alternatives are reported together.
//@ edition: 2024

fn code(result: &Result<u8, u8>) {
    let (Ok(mut code) | Err(mut code)) = result;
    //~^ ERROR cannot mutably bind by value within an implicitly-borrowing pattern
}

fn main() {}
