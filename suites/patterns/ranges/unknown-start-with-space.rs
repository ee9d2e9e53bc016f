// The `@` that is suggested for an unknown start replaces the space before the dots.
fn main() {
    if let [_, others ..] = [1, 2, 3] {}
    //~^ ERROR cannot find value `others` in this scope
    //~| ERROR `X..` patterns in slices are experimental
    //~| ERROR pattern requires 2 elements but array has 3
}
