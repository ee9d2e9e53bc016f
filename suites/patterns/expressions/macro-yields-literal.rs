// A macro that expands to a literal is a pattern.
//@ check-pass

fn is_versioned(name: &str) -> bool {
    match name {
        concat!("v", 1) | stringify!(latest) => true,
        _ => false,
    }
}

fn main() {}
