// Checking carries on in other functions after an expression in a pattern.

fn is_half(part: u8, whole: u8) -> bool {
    match part {
        whole / 2 => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn unwrap(share: Option<u8>) -> u8 {
    match share {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(part) => part,
    }
}

fn main() {}
