// Each bound must have the scrutinee's type.

fn is_small(count: u16) -> bool {
    match count {
        0u16..=9u8 => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
