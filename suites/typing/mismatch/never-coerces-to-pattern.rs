// A diverging value can be matched by any pattern.
//@ check-pass

fn later() -> u8 {
    let (first, [second]): (u8, [u8; 1]) = todo!();
    first + second
}

fn main() {}
