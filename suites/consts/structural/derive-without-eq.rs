// Deriving `PartialEq` alone is enough, floats included.
//@ check-pass

#[derive(PartialEq)]
struct Scale {
    x: f32,
    y: f32,
}

const IDENTITY: Scale = Scale { x: 1.0, y: 1.0 };

fn is_identity(scale: Scale) -> bool {
    match scale {
        IDENTITY => true,
        _ => false,
    }
}

fn main() {}
