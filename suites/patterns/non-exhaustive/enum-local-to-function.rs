// An enum declared in a function hides the outer one.
//@ check-pass

#![deny(unreachable_patterns)]

enum Answer {
    Yes,
    No,
    Maybe,
}

fn decide() -> bool {
    enum Answer {
        Yes,
        No,
    }
    match Answer::Yes {
        Answer::Yes => true,
        Answer::No => false,
    }
}

fn main() {}
