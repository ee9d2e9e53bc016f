// `_` belongs on the left of an assignment only.

fn main() {
    let (a, b): (u8, u8);
    (a, b) = (1, _);
    //~^ ERROR in expressions, `_` can only be used on the left-hand side of an assignment
}
