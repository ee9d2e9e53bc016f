// An overlap at a huge value is printed in full.
//@ check-pass

fn half(id: u128) -> u8 {
    match id {
        0..=0x8000_0000_0000_0000_0000_0000_0000_0000 => 0,
        0x8000_0000_0000_0000_0000_0000_0000_0000.. => 1,
        //~^ WARN multiple patterns overlap on their endpoints
    }
}

fn main() {}
