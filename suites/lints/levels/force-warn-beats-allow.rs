// `--force-warn` overrides an `allow`.
//@ check-pass
//@ compile-flags: --force-warn irrefutable-let-patterns

#![allow(irrefutable_let_patterns)]

fn main() {
    if let () = () {}
    //~^ WARN irrefutable `if let` pattern
}
