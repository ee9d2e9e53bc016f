// `&` between constants is an operator.

fn is_low(byte: u8) -> bool {
    match byte {
        u8::MAX & 0x0f => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
