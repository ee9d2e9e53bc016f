// An `expect` of a group is met by one of its lints.
//@ check-pass

#[expect(unused)]
fn main() {
    match 0u8 {
        _ => {}
        0 => {}
    }
}
