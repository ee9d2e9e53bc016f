// `try_from` between widening integers has an empty error type.
//@ check-pass
//@ edition: 2021

fn widen(byte: u8) -> u32 {
    let Ok(wide) = u32::try_from(byte);
    wide
}

fn main() {}
