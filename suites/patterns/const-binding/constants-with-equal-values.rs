// The second of two constants with one value is unreachable.

#![deny(unreachable_patterns)]

const EAGAIN: i32 = 11;
const EWOULDBLOCK: i32 = 11;

fn transient(errno: i32) -> bool {
    match errno {
        EAGAIN => true,
        EWOULDBLOCK => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
