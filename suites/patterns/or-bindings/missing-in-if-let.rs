// Alternatives of an `if let` must bind the same names.

fn on_axis(point: (i32, i32)) {
    if let (x, 0) | (0, _) = point {}
    //~^ ERROR variable `x` is not bound in all patterns
}

fn main() {}
