// A float literal within an earlier range is unreachable.

#![deny(unreachable_patterns)]

fn is_half(share: f64) -> bool {
    match share {
        0.0..1.0 => false,
        0.5 => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
