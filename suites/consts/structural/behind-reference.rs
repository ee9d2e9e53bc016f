// A reference to a non-structural value is rejected.

struct Style {
    bold: bool,
}

const PLAIN: &Style = &Style { bold: false };

fn is_plain(style: &Style) -> bool {
    match style {
        PLAIN => true,
        //~^ ERROR constant of non-structural type `Style` in a pattern
        _ => false,
    }
}

fn main() {}
