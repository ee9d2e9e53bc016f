// `Some` on a value that is not optional is mismatched.

fn show(count: usize) {
    if let Some(count) = count {}
    //~^ ERROR mismatched types
}

fn main() {}
