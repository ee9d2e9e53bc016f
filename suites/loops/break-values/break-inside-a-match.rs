// Nothing is blamed for the type of a `break` that a `match` or a `for` separates from its loop.

fn first(items: &[u8]) -> u8 {
    'search: loop {
        for _ in items {
            break 'search "some";
            //~^ ERROR mismatched types
        }
    }
}

fn main() {
    let _code = loop {
        match 1u8 {
            0 => break 0,
            _ => break "other",
            //~^ ERROR mismatched types
        }
    };
}
