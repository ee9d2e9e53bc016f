// A level on one statement does not reach the next.
//@ check-pass

fn main() {
    #[allow(irrefutable_let_patterns)]
    let quiet = || if let _ = 1 {};
    let loud = || if let _ = 2 {};
    //~^ WARN irrefutable `if let` pattern
}
