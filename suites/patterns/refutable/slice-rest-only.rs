// A lone rest pattern covers a slice of any length.
//@ check-pass

fn all(bytes: &[u8]) -> &[u8] {
    let [everything @ ..] = bytes;
    everything
}

fn main() {}
