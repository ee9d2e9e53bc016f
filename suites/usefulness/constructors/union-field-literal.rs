// A literal in one union field leaves the field's other values.

union Register {
    byte: u8,
    flag: bool,
}

unsafe fn is_clear(register: Register) -> bool {
    match register {
    //~^ ERROR non-exhaustive patterns: `Register { byte: 1_u8..=u8::MAX }` not covered
        Register { byte: 0 } => true,
    }
}

fn main() {}
