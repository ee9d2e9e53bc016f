// A binding with `@` covers only its subpattern.

fn keep(slot: Option<u8>) -> Option<u8> {
    match slot {
    //~^ ERROR non-exhaustive patterns: `Some(0_u8)` not covered
        full @ Some(1..) => full,
        empty @ None => empty,
    }
}

fn main() {}
