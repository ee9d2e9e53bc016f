// A single colon late in a longer path is found too.

fn is_less(order: std::cmp::Ordering) -> bool {
    match order {
        std::cmp::Ordering:Less => true,
        //~^ ERROR expected one of `!`, `(`, `...`, `..=`, `..`, `::`, `{`, or `|`, found `:`
        _ => false,
    }
}

fn main() {}
