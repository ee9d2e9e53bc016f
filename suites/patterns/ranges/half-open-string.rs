// A half-open range labels its only bound.

fn is_late(name: &str) -> bool {
    match name {
        "n".. => true,
        //~^ ERROR only `char` and numeric types are allowed in range patterns
        _ => false,
    }
}

fn main() {}
