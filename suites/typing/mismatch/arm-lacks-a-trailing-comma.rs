// Parentheses alone make no tuple.

fn rewrap(single: (u8,)) -> (u8,) {
    match single {
        (value,) => (value),
        //~^ ERROR mismatched types
    }
}

fn main() {}
