// A `let` inside a constant's block is checked.

const PAGE: usize = {
    let Some(size) = 1usize.checked_shl(12);
    //~^ ERROR refutable pattern in local binding
    size
};

fn main() {}
