// A closure's parameter can be typed by a later call.
//@ edition: 2021

fn main() {
    let describe = |count| match count {
    //~^ ERROR non-exhaustive patterns: `10_u8..=u8::MAX` not covered
        0 => "none",
        1..=9 => "few",
    };
    describe(3u8);
}
