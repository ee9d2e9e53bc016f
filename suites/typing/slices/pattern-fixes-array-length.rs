// An array pattern supplies the length that `try_into` needs.
//@ check-pass

use std::convert::TryInto;

fn word(bytes: &[u8]) -> u8 {
    let [high, low]: [u8; _] = bytes.try_into().unwrap();
    high ^ low
}

fn main() {}
