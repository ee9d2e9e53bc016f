// `&&mut` is two reference patterns.
//@ check-pass

fn read(nested: &&mut u8) -> u8 {
    let &&mut byte = nested;
    byte
}

fn main() {}
