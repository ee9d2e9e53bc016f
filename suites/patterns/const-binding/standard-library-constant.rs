// A constant imported from the standard library captures a binding too.

use std::f64::consts::PI;

fn main() {
    let PI = 3.0;
    //~^ ERROR refutable pattern in local binding
}
