// An alternative after `_` in one arm is unreachable.

#![deny(unreachable_patterns)]

fn any(reply: Option<u8>) {
    match reply {
        Some(_ | 0) | None => {}
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
