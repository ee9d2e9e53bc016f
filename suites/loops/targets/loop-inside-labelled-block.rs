// A bare `break` is fine in a loop within a labelled block.
//@ check-pass

fn scan(bytes: &[u8]) {
    'scan: {
        for byte in bytes {
            match byte {
                0 => break,
                255 => break 'scan,
                _ => continue,
            }
        }
    }
}

fn main() {}
