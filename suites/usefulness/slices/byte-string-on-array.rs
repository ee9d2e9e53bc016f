// Byte strings on an array leave other byte values.

fn order(mark: &[u8; 2]) -> bool {
    match mark {
    //~^ ERROR non-exhaustive patterns: `&[0_u8..=72_u8, _]`, `&[74_u8..=76_u8, _]` and
        b"II" => true,
        b"MM" => false,
    }
}

fn main() {}
