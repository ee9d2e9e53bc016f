// The pattern that is irrefutable for an array is refutable for a slice.
//@ check-pass

fn pair(values: &[u8]) -> u8 {
    if let [a, b] = values {
        a + b
    } else {
        0
    }
}

fn main() {}
