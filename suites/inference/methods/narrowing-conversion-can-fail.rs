// `try_from` between narrowing integers has a real error type.
//@ edition: 2021

fn narrow(wide: u32) -> u8 {
    let Ok(byte) = u8::try_from(wide);
    //~^ ERROR refutable pattern in local binding
    byte
}

fn main() {}
