// An integer literal does not match a float.

fn is_free(price: f64) -> bool {
    match price {
        0 => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
