// `..==` has one `=` too many.

fn is_teen(age: u8) -> bool {
    match age {
        13..==19 => true,
        //~^ ERROR unexpected `=` after inclusive range
        _ => false,
    }
}

fn main() {}
