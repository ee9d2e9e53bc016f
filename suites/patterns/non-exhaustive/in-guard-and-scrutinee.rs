// Matches inside a scrutinee and inside a guard are each reported.

fn pick(a: bool, b: bool) -> u8 {
    match match a {
    //~^ ERROR non-exhaustive patterns: `2_u8..=u8::MAX` not covered
    //~| ERROR non-exhaustive patterns: `false` not covered
        true => 1u8,
    } {
        0 if match b {
        //~^ ERROR non-exhaustive patterns: `true` not covered
            false => true,
        } =>
        {
            0
        }
        1 => 1,
    }
}

fn main() {}
