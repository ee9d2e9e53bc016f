// One union field matched fully covers the union.
//@ check-pass

union Bit {
    set: bool,
    raw: u8,
}

unsafe fn read(bit: Bit) -> u8 {
    match bit {
        Bit { set: true } => 1,
        Bit { set: false } => 0,
    }
}

fn main() {}
