// `while let` accepts what `let` does not.
//@ check-pass

fn drain(mut stack: Vec<(u8, bool)>) {
    while let Some((id, true)) = stack.pop() {}
}

fn main() {}
