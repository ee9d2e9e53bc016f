// The two sides of a tuple assignment need one length.

fn main() {
    let (quotient, remainder);
    (quotient, remainder) = (7, 2, 1);
    //~^ ERROR mismatched types
}
