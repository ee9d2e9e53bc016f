// Items are carried through `flat_map`, `scan` and `max_by_key`.
//@ edition: 2021

fn deepest(lines: &[String]) {
    match lines
    //~^ ERROR non-exhaustive patterns: `Some((_, true))` not covered
        .iter()
        .flat_map(|line| line.bytes())
        .scan(0i8, |depth, byte| {
            *depth += i8::from(byte == b'(');
            Some((*depth, byte > 127))
        })
        .max_by_key(|pair| pair.0)
    {
        None | Some((_, false)) => {}
    }
}

fn main() {}
