// Elements that are enums appear inside the slice witness.

fn head(slots: &[Option<u8>]) -> u8 {
    match slots {
    //~^ ERROR non-exhaustive patterns: `&[None, ..]` not covered
        [] => 0,
        [Some(first), ..] => *first,
    }
}

fn main() {}
