// A literal on the left is not a place.

fn main() {
    let count;
    (count, 0) = (5, 0);
    //~^ ERROR invalid left-hand side of assignment
}
