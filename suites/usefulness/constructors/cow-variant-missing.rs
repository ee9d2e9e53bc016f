// A standard enum with a lifetime is printed with it elided.

use std::borrow::Cow;

fn is_borrowed(text: Cow<str>) -> bool {
    match text {
    //~^ ERROR non-exhaustive patterns: `Cow::Owned(_)` not covered
        Cow::Borrowed(_) => true,
    }
}

fn main() {}
