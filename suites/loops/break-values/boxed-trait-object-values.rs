// Each break value is coerced to the expected trait object.
//@ check-pass

fn label(numeric: bool) -> Box<dyn std::fmt::Display> {
    loop {
        if numeric {
            break Box::new(7);
        }
        break Box::new("seven");
    }
}

fn main() {}
