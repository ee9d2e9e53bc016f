// An alias and its target are one type across alternatives.
//@ check-pass

type Millis = u64;

enum Wait {
    For(Millis),
    Until(u64),
}

fn raw(wait: Wait) -> u64 {
    match wait {
        Wait::For(time) | Wait::Until(time) => time,
    }
}

fn main() {}
