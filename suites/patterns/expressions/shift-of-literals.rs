// A shift of two literals is not folded into a pattern.

fn is_sticky(mode: u32) -> bool {
    match mode {
        1 << 9 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
