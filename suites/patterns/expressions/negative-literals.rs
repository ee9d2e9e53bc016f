// A negated literal is a pattern, even with a space after the sign.
//@ check-pass

#![deny(unreachable_patterns)]

fn describe(code: i32, scale: f32) -> u8 {
    match (code, scale) {
        (-1, -0.5) => 1,
        (- 2, _) => 2,
        _ => 0,
    }
}

fn main() {}
