// `deny` under `forbid` is allowed, and the lint stays forbidden.

#![forbid(irrefutable_let_patterns)]

#[deny(irrefutable_let_patterns)]
fn main() {
    if let _ = 0 {}
    //~^ ERROR irrefutable `if let` pattern
}
