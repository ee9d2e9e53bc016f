// `mut` before a variant is moved onto its bindings.

fn bump(count: Option<u8>) {
    if let mut Some(n) = count {}
    //~^ ERROR `mut` must be attached to each individual binding
}

fn main() {}
