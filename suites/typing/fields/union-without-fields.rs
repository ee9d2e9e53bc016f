// A union pattern needs a field.

union Raw {
    word: u16,
}

unsafe fn any(raw: Raw) {
    let Raw {} = raw;
    //~^ ERROR union patterns should have exactly one field
}

fn main() {}
