// A range up to `usize::MAX` is refutable.

fn length(items: &[u8]) {
    let 0..=usize::MAX = items.len();
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
