// A function that is configured out is not checked.
//@ check-pass

#[cfg(any())]
fn draft(flag: bool) -> u8 {
    match flag {
        true => 1,
    }
}

fn main() {}
