// The return type is not blamed for a missing `else` unless the `if` itself ends the function.

fn size(kind: u8, given: Option<u8>) -> u8 {
    match kind {
        0 => 0,
        _ => if let Some(size) = given { size },
        //~^ ERROR `if` may be missing an `else` clause
    }
}

fn main() {}
