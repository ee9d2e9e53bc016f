// A break's value may itself break to an outer loop.
//@ check-pass

fn first(skip: bool) -> u8 {
    'outer: loop {
        let letter = loop {
            break if skip { break 'outer 0 } else { 'a' };
        };
        break letter as u8;
    }
}

fn main() {}
