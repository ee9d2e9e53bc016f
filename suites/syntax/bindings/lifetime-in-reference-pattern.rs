// A reference pattern takes no lifetime.

fn copy<'a>(source: &'a u8) -> u8 {
    let &'a byte = source;
    //~^ ERROR unexpected lifetime `'a` in pattern
    byte
}

fn main() {}
