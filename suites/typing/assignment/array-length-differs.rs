// The two sides of an array assignment need one length.

fn main() {
    let (x, y);
    [x, y] = [1.0, 2.0, 3.0];
    //~^ ERROR pattern requires 2 elements but array has 3
}
