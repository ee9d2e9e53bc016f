// A trait object can be bound whole or by `ref`.
//@ check-pass

fn show(value: &dyn std::fmt::Debug) {
    let whole = value;
    let ref again = *value;
}

fn main() {}
