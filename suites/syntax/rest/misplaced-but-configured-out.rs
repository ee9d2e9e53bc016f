// A misplaced `..` parses, so it is accepted in code that is configured out.
//@ check-pass

#[cfg(any())]
fn unfinished(row: (u8, u8, u8)) {
    let (.., centre, ..) = row;
    let (head, tail @ ..) = row;
    let .. = row;
}

fn main() {}
