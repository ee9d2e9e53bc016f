// A tuple struct's witness lists all its fields.

struct Pin(u8, bool);

fn is_high(pin: Pin) -> bool {
    match pin {
    //~^ ERROR non-exhaustive patterns: `Pin(_, false)` not covered
        Pin(_, true) => true,
    }
}

fn main() {}
