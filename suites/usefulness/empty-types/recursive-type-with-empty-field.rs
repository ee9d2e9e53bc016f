// Recursion through a box does not hide a directly empty field.
//@ check-pass

enum Void {}

struct Chain {
    next: Option<Box<Chain>>,
    item: Void,
}

fn length(chain: Option<Chain>) -> usize {
    match chain {
        None => 0,
    }
}

fn main() {}
