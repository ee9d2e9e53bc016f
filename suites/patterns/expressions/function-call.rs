// A call looks like a tuple variant, so the error comes from resolution.

fn default_port() -> u16 {
    80
}

fn is_default(port: u16) -> bool {
    match port {
        default_port() => true,
        //~^ ERROR expected a pattern, found a function call
        _ => false,
    }
}

fn main() {}
