// A failure inside a `#[track_caller]` function is placed at its call, parentheses included.

#[track_caller]
const fn before(index: u8) -> u8 {
    index - 1
}

const LAST: u8 = 2 * (before(0));
//~^ ERROR attempt to compute `0_u8 - 1_u8`, which would overflow

fn is_last(index: u8) -> bool {
    matches!(index, LAST)
}

fn main() {}
