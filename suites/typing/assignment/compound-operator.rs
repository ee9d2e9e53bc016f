// `+=` does not destructure.

fn main() {
    let (mut x, mut y) = (0, 0);
    [x, _] += [1, 2];
    //~^ ERROR in expressions, `_` can only be used on the left-hand side of an assignment
    //~| ERROR invalid left-hand side of assignment
}
