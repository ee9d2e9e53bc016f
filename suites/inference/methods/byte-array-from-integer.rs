// `to_be_bytes` gives an array as long as the integer.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn is_loopback(address: u32) -> bool {
    let [network, _, _, _] = address.to_be_bytes();
    match network {
        127 => true,
        ..127 | 128.. => false,
    }
}

fn main() {}
