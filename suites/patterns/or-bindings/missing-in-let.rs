// Alternatives of a `let` must bind the same names.

fn main() {
    let parsed: Result<i32, i32> = Ok(1);
    let (Ok(value) | Err(_)) = parsed;
    //~^ ERROR variable `value` is not bound in all patterns
}
