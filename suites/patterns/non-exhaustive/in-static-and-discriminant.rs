// Matches in a static and in an enum discriminant are checked.

static WIDTH: u8 = match 1 > 0 {
//~^ ERROR non-exhaustive patterns: `false` not covered
    true => 8,
};

enum Level {
    Top = match 3u8 {
    //~^ ERROR non-exhaustive patterns: `10_u8..=u8::MAX` not covered
        0..=9 => 1,
    },
}

fn main() {}
