// `return`, `break` and `continue` need no value before the comma.
//@ check-pass

fn scan(bytes: &[u8]) {
    for byte in bytes {
        match byte {
            0 => return,
            1 => break,
            _ => continue
        }
    }
}

fn main() {}
