// Comments may sit between any two tokens of a pattern.
//@ check-pass

fn is_digit(byte: Option<u8>) -> bool {
    match byte {
        Option /* enum */ :: Some(b'0' /* from */ ..= /* to */ b'9') // digits
        | None => true,
        _ => false,
    }
}

fn main() {}
