// `mut` goes on each binding, not on the tuple.
//@ run-rustfix

fn main() {
    let mut (low, high) = (0, 10);
    //~^ ERROR `mut` must be attached to each individual binding
    low += 1;
    high -= 1;
    println!("{} {}", low, high);
}
