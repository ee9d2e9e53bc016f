// `..` may appear once on the left.

fn main() {
    let middle;
    (.., middle, ..) = (1, 2, 3);
    //~^ ERROR `..` can only be used once per tuple pattern
}
