// An array pattern of the right length is irrefutable, with or without a rest.
//@ check-pass

fn split(address: [u8; 4]) -> u8 {
    let [a, b, c, d] = address;
    let [network, .., host] = address;
    host
}

fn main() {}
