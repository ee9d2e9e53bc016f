// A guard may begin with an operator without joining the pattern.
//@ check-pass

fn is_deep(level: &i32) -> bool {
    match level {
        depth if -depth > 10 => true,
        depth if *depth == 0 => true,
        _ => false,
    }
}

fn main() {}
