// The bar after a closure's parameter is not an operator.
//@ check-pass

fn main() {
    let negate = |n| -1 * n;
    let flipped: i32 = negate(4);
}
