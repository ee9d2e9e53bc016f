// An error type with a single unit variant still has to be handled.

enum Overflow {
    TooBig,
}

fn narrow(result: Result<u8, Overflow>) -> u8 {
    let Ok(byte) = result;
    //~^ ERROR refutable pattern in local binding
    byte
}

fn main() {}
