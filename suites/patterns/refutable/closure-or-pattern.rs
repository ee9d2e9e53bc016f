// A parenthesised or-pattern that covers the type may be a closure's parameter.
//@ check-pass

fn main() {
    let either = |(Ok(code) | Err(code)): Result<i32, i32>| code;
    either(Ok(0));
}
