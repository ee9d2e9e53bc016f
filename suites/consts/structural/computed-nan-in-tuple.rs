// A NaN that is computed inside a tuple is found.

const UNSET: (f64, f64) = (0.0, 0.0 / 0.0);

fn is_unset(point: (f64, f64)) -> bool {
    match point {
        UNSET => true,
        //~^ ERROR cannot use NaN in patterns
        _ => false,
    }
}

fn main() {}
