// Half of one union field and half of another do not add up.

union Bit {
    set: bool,
    clear: bool,
}

unsafe fn read(bit: Bit) -> u8 {
    match bit {
    //~^ ERROR non-exhaustive patterns: `Bit { set: false }` and `Bit { clear: true }` not covered
        Bit { set: true } => 1,
        Bit { clear: false } => 0,
    }
}

fn main() {}
