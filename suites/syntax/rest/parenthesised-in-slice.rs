// A parenthesised `..` in a slice is a tuple pattern.

fn any(bytes: &[u8]) {
    if let [(..)] = bytes {}
    //~^ ERROR mismatched types
}

fn main() {}
