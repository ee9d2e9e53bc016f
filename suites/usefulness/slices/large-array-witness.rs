// The witness for a long array keeps its `..`.

fn is_bootable(sector: [u8; 512]) -> bool {
    match sector {
    //~^ ERROR non-exhaustive patterns: `[.., 0_u8..=84_u8]` and `[.., 86_u8..=u8::MAX]` not covered
        [.., 0x55] => true,
    }
}

fn main() {}
