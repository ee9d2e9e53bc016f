// A float that ends in a dot is a literal, not the start of a field access.
//@ check-pass

fn is_whole(scale: f32) -> bool {
    match scale {
        1. | 2. => true,
        _ => false,
    }
}

fn main() {}
