// A pointer to an element sees the value that the whole array is given later.
//@ check-pass

#![deny(unreachable_patterns)]

const HEAD: u8 = {
    let mut pair = [1, 2];
    let head = &raw const pair[0];
    let before = pair[1];
    pair = [before + 3, 6];
    unsafe { *head + pair[1] - 6 }
};

fn classify(byte: u8) -> u8 {
    match byte {
        1 => 0,
        HEAD => 1,
        ..5 | 6.. => 2,
    }
}

fn main() {}
