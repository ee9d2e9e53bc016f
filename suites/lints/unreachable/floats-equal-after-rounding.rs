// Two literals that round to one `f32` are the same pattern.

#![deny(unreachable_patterns)]

fn is_limit(count: f32) -> bool {
    match count {
        16777216.0 => true,
        16777217.0 => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
