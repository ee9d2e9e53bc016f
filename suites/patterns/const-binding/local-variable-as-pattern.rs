// A local variable's name in a pattern binds anew instead of comparing.

#![deny(unreachable_patterns)]

fn guess(attempt: u32) -> bool {
    let secret = 42;
    match attempt {
        secret => true,
        _ => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
