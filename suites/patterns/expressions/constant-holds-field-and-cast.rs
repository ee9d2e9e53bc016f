// Fields, indexing and casts are fine inside the constants that patterns name.
//@ check-pass

const TABLE: [(char, u8); 2] = [('a', 1), ('z', 26)];
const FIRST: u8 = TABLE[0].0 as u8;
const LAST: u8 = TABLE[TABLE.len() - 1].0 as u8;

fn is_lower(byte: u8) -> bool {
    matches!(byte, FIRST..=LAST)
}

fn main() {}
