// Nested loops each take the type of their own breaks.
//@ check-pass

fn search(limit: u32) -> Option<u32> {
    let mut n = 0;
    'outer: loop {
        let even: bool = loop {
            n += 1;
            if n > limit {
                break 'outer None;
            }
            break n % 2 == 0;
        };
        if even {
            break Some(n);
        }
    }
}

fn main() {}
