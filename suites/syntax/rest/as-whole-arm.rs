// `..` is not a wildcard arm.

fn is_zero(n: u8) -> bool {
    match n {
        0 => true,
        .. => false,
        //~^ ERROR `..` patterns are not allowed here
    }
}

fn main() {}
