// A write through a `&mut &mut T` that was coerced to `&mut T` reaches the `T`.

const fn reset(level: &mut u8) {
    *level = 7;
}

const LEVEL: u8 = {
    let mut level = 1;
    let mut handle = &mut level;
    reset(&mut handle);
    level
};

fn is_reset(level: u8) -> bool {
    match level {
    //~^ ERROR non-exhaustive patterns: `0_u8..=6_u8` and `8_u8..=u8::MAX` not covered
        LEVEL => true,
    }
}

fn main() {}
