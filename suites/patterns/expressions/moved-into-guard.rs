// Any expression may appear in a guard.
//@ check-pass

fn is_last(index: usize, items: &[(u8, (u8, u8))]) -> bool {
    match index {
        at if at + 1 == items.len() && items[at].1.0 as usize > 0 => true,
        _ => false,
    }
}

fn main() {}
