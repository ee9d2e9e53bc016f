// Alternatives of a parameter must bind the same names.

fn settle((Ok(balance) | Err(_)): Result<i64, String>) {}
//~^ ERROR variable `balance` is not bound in all patterns

fn main() {}
