// A `break` in a `for` loop's iterator belongs to the loop outside.
//@ check-pass

fn run(batch: Option<u8>) {
    loop {
        for _ in 0..match batch {
            Some(size) => size,
            None => break,
        } {}
    }
}

fn main() {}
