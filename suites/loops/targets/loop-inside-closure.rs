// A loop inside a closure or a constant has its own `break`.
//@ check-pass

const FIRST: u8 = loop {
    break 1;
};

fn main() {
    let settle = |mut n: u8| loop {
        n /= 2;
        if n < FIRST {
            break n;
        }
    };
}
