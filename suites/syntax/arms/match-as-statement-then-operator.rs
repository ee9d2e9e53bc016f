// A match in statement position ends at its brace.
//@ check-pass

fn adjust(level: &mut i8, up: bool) -> i8 {
    match up {
        true => *level += 1,
        false => *level -= 1,
    }
    -*level
}

fn main() {}
