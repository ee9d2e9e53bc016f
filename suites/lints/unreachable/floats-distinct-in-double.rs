// Literals that collide as `f32` are distinct as `f64`.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_limit(count: f64) -> bool {
    match count {
        16777216.0 | 16777217.0 => true,
        _ => false,
    }
}

fn main() {}
