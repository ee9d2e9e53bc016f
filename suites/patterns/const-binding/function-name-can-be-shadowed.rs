// Unlike a constant, a function's name can be bound.
//@ check-pass

fn area(side: u32) -> u32 {
    side * side
}

fn main() {
    let area = area(3);
}
