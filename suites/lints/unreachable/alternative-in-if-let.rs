// Alternatives in `if let` are linted too.

#![deny(unreachable_patterns)]

fn is_quit(key: char) -> bool {
    if let 'q' | 'Q' | 'q' = key {
    //~^ ERROR unreachable pattern
        true
    } else {
        false
    }
}

fn main() {}
