// A parenthesised labelled loop can be a break's value.
//@ check-pass

fn depth() -> u8 {
    loop {
        break ('inner: loop {
            break 'inner 2;
        });
    }
}

fn main() {}
