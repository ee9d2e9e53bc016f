// A pattern may start with `<` and contain `as`.
//@ check-pass

trait Sentinel {
    const END: u8;
}

impl Sentinel for char {
    const END: u8 = 0;
}

fn is_end(byte: u8) -> bool {
    match byte {
        <char as Sentinel>::END | <u8>::MAX => true,
        _ => false,
    }
}

fn main() {}
