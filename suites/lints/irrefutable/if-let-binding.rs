// An `if let` that only binds always matches.
//@ check-pass

fn main() {
    if let volume = 11 {}
    //~^ WARN irrefutable `if let` pattern
    //~| NOTE this pattern will always match, so the `if let` is useless
    //~| HELP consider replacing the `if let` with a `let`
    //~| NOTE `#[warn(irrefutable_let_patterns)]` on by default
}
