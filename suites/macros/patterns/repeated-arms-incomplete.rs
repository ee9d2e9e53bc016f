// Arms made by a repetition are checked for coverage.

enum Metal {
    Gold,
    Silver,
    Bronze,
}

macro_rules! names {
    ($value:expr; $($variant:ident),*) => {
        match $value {
            $(Metal::$variant => stringify!($variant),)*
        }
    };
}

fn name(metal: Metal) -> &'static str {
    names!(metal; Gold, Silver)
    //~^ ERROR non-exhaustive patterns: `Metal::Bronze` not covered
}

fn main() {}
