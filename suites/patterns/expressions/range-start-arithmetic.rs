// Arithmetic in the start of an open range is reported as a bound, after a parse error.

const RESERVED: u16 = 1023;

fn is_user_port(port: u16) -> bool {
    match port {
        RESERVED + 1.. => true,
        //~^ ERROR expected one of `.`, `=>`, `?`, `if`, `|`, or an operator, found `..`
        //~| ERROR expected a pattern range bound, found an expression
        _ => false,
    }
}

fn main() {}
