// A match or an `if` can be the scrutinee of another match.
//@ check-pass

fn bit(a: bool, b: bool) -> u8 {
    match match a { true => b, false => !b } {
        true => match if a { Some(1) } else { None } { Some(n) => n, None => 2 },
        false => 0,
    }
}

fn main() {}
