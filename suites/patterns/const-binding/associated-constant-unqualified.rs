// An associated constant written without `Self::` is a binding.

#![allow(non_snake_case)]
#![deny(unreachable_patterns)]

struct Packet;

impl Packet {
    const PING: u8 = 9;
    fn is_ping(kind: u8) -> bool {
        match kind {
            PING => true,
            _ => false,
            //~^ ERROR unreachable pattern
        }
    }
}

fn main() {}
