// `&` in a `for` over values is mismatched.

fn sum(bytes: Vec<u8>) {
    for &byte in bytes {}
    //~^ ERROR mismatched types
}

fn main() {}
