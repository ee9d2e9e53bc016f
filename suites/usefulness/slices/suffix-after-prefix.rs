// "Has a last element" adds nothing to "has a first element".

#![deny(unreachable_patterns)]

fn peek(queue: &[u8]) -> u8 {
    match queue {
        [front, ..] => *front,
        [.., back] => *back,
        //~^ ERROR unreachable pattern
        [] => 0,
    }
}

fn main() {}
