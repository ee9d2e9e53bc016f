// A macro in pattern position must exist.

fn is_space(byte: u8) -> bool {
    match byte {
        whitespace!() => true,
        //~^ ERROR cannot find macro `whitespace` in this scope
        _ => false,
    }
}

fn main() {}
