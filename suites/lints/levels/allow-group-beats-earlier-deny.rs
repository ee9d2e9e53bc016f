// Of two attributes on one item, the later one holds.
//@ check-pass

#[deny(unreachable_patterns)]
#[allow(unused)]
fn main() {
    match 0u8 {
        _ => {}
        0 => {}
    }
}
