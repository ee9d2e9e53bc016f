// A foreign empty enum without the attribute is empty.
//@ check-pass
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn unwrap(result: Result<u8, wire::Closed>) -> u8 {
    let Ok(byte) = result;
    byte
}

fn main() {}
