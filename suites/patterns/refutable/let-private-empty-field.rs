// A note explains that a variant's emptiness is private.

mod driver {
    enum Void {}
    pub struct Fault(Void);
}

fn read(result: Result<u8, driver::Fault>) -> u8 {
    let Ok(byte) = result;
    //~^ ERROR refutable pattern in local binding
    byte
}

fn main() {}
