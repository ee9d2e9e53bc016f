// A range with no start cannot use `...`.

fn is_child(age: u8) -> bool {
    match age {
        ...12 => true,
        //~^ ERROR range-to patterns with `...` are not allowed
        _ => false,
    }
}

fn main() {}
