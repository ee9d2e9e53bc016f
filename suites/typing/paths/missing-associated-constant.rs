// An integer type has no such constant.

fn is_top(n: u8) -> bool {
    match n {
        u8::MAXIMUM => true,
        //~^ ERROR no associated item named `MAXIMUM` found for type `u8` in the current scope
        _ => false,
    }
}

fn main() {}
