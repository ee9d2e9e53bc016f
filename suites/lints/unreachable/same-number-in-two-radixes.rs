// Integers are compared by value.

#![deny(unreachable_patterns)]

fn is_newline(byte: u8) -> bool {
    match byte {
        b'\n' => true,
        0x0a => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
