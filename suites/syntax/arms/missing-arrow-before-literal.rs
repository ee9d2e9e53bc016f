// A value straight after the pattern lacks its arrow.

fn price(member: bool) -> u8 {
    match member {
        true 5,
        //~^ ERROR expected one of `...`, `..=`, `..`, `=>`, `if`, or `|`, found `5`
        false => 9,
    }
}

fn main() {}
