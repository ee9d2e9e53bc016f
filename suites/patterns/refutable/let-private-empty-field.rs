// A variant whose emptiness is private keeps a `let` refutable.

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
