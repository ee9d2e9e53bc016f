// The patterns alone can settle the scrutinee's type.
//@ check-pass

fn main() {
    let mut best = None;
    match best {
        Some((0u8, 'a')) => {}
        Some(_) => {}
        None => best = Some((1, 'b')),
    }
}
