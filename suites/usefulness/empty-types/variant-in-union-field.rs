// An empty variant read from a union field needs its arm.

#[derive(Clone, Copy)]
enum Never {}

union Slot {
    parsed: Result<u8, Never>,
    raw: u8,
}

unsafe fn byte(slot: Slot) -> u8 {
    match slot.parsed {
    //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
        Ok(byte) => byte,
    }
}

fn main() {}
