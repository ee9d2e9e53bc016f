// Booleans cannot be range bounds.

fn any(flag: bool) {
    match flag {
        false..=true => {}
        //~^ ERROR only `char` and numeric types are allowed in range patterns
    }
}

fn main() {}
