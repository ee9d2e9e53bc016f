// A closure's parameter is named as a closure argument.

fn main() {
    let unwrap = |Some(score): Option<u32>| score;
    //~^ ERROR refutable pattern in closure argument
}
