// `mut &x` moves the `mut` inside.

fn next(source: &u8) {
    let mut &count = source;
    //~^ ERROR `mut` must be attached to each individual binding
}

fn main() {}
