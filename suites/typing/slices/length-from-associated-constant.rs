// The length may come from an associated constant.
//@ check-pass

struct Mac;

impl Mac {
    const OCTETS: usize = 48 / 8;
}

fn vendor(address: [u8; Mac::OCTETS]) -> [u8; 3] {
    let [vendor @ .., _, _, _] = address;
    vendor
}

fn main() {}
