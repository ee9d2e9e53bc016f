// A column that no arm inspects stays `_`.

enum Size {
    Small,
    Large,
}

fn price(order: (Size, bool, Size)) -> u8 {
    match order {
    //~^ ERROR non-exhaustive patterns: `(_, false, _)` not covered
        (_, true, _) => 5,
    }
}

fn main() {}
