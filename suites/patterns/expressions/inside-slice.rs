// An expression as a slice element is reported.

fn is_framed(frame: &[u8]) -> bool {
    match frame {
        ['$' as u8, ..] => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
