// A foreign struct's private empty field does not make it empty.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn unwrap(result: Result<u8, wire::Sealed>) -> u8 {
    let Ok(byte) = result;
    //~^ ERROR refutable pattern in local binding
    byte
}

fn main() {}
