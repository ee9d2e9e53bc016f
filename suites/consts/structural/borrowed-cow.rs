// `Cow` is not structural.

use std::borrow::Cow;

const ANONYMOUS: Cow<str> = Cow::Borrowed("anon");

fn is_anonymous(name: Cow<'static, str>) -> bool {
    match name {
        ANONYMOUS => true,
        //~^ ERROR constant of non-structural type `Cow<'_, str>` in a pattern
        _ => false,
    }
}

fn main() {}
