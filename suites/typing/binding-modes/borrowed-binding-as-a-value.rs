// A binding that is a reference by default is offered as many `*` as it needs, or a clone.

#[derive(Clone)]
struct Theme;

fn size(stored: &Option<Box<u32>>) -> u32 {
    match stored {
        Some(size) => size,
        //~^ ERROR mismatched types
        None => 0,
    }
}

fn theme(stored: &Option<Theme>) -> Theme {
    match stored {
        Some(theme) => theme,
        //~^ ERROR mismatched types
        None => Theme,
    }
}

fn head(list: &[u8]) -> Option<u8> {
    match list {
        [] => None,
        items => items.first(),
        //~^ ERROR `match` arms have incompatible types
    }
}

fn main() {}
