// Writing to one field of a union through a pattern changes the others too.
//@ check-pass

#![deny(unreachable_patterns)]

union Byte {
    unsigned: u8,
    signed: i8,
}

const ALL_ONES: u8 = unsafe {
    let mut byte = Byte { unsigned: 0 };
    let Byte { signed } = &mut byte;
    *signed = -1;
    byte.unsigned
};

fn is_extreme(byte: u8) -> bool {
    matches!(byte, 0 | ALL_ONES)
}

fn main() {}
