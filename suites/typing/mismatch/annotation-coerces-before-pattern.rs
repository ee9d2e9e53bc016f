// The value is coerced to the annotated type before the pattern sees it.
//@ check-pass

fn head(bytes: &Vec<u8>) -> u8 {
    let [first, ..]: &[u8] = bytes else { return 0 };
    *first
}

fn main() {}
