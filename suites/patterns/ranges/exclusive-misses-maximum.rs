// An exclusive range that stops at the type's maximum is linted.
//@ check-pass

fn is_bright(level: u8) -> bool {
    match level {
        200..255 => true,
        //~^ WARN exclusive range missing `u8::MAX`
        _ => false,
    }
}

fn main() {}
