// Parentheses and unit values may appear on the left.
//@ check-pass

struct Done;

fn main() {
    let total;
    ((total), (), Done) = (3u8, (), Done);
}
