// A macro may expand to `..` inside a tuple or a slice.
//@ check-pass

macro_rules! others {
    () => {
        ..
    };
}

fn heads(row: (u8, u8, u8), list: [u8; 4]) -> u8 {
    let ((a, others!()), [b, others!()]) = (row, list);
    a + b
}

fn main() {}
