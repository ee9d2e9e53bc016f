// A slice of slices has witnesses at both levels.

fn corner(grid: &[&[u8]]) -> u8 {
    match grid {
    //~^ ERROR non-exhaustive patterns: `&[&[], ..]` not covered
        [] => 0,
        [[cell, ..], ..] => *cell,
    }
}

fn main() {}
