// Alternatives in a parameter need parentheses.

fn code(Ok(status) | Err(status): Result<u8, u8>) -> u8 {
//~^ ERROR function parameters require top-level or-patterns in parentheses
    status
}

fn main() {}
