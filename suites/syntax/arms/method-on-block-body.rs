// A method call may follow a block at the start of an arm's body.
//@ check-pass

fn length(name: Option<&str>) -> usize {
    match name {
        Some(name) => { name }.len(),
        None => match 0u8 { _ => "anon" }.len(),
    }
}

fn main() {}
