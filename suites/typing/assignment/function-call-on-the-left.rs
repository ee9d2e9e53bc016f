// A call on the left is not a tuple struct.

fn pair(a: u8, b: u8) -> (u8, u8) {
    (a, b)
}

fn main() {
    let (a, b) = (0, 0);
    pair(a, b) = (1, 2);
    //~^ ERROR invalid left-hand side of assignment
}
