// A tuple that ends in a slice has no size, so a pointer to one is two words wide.
//@ check-pass
const WIDE: usize = size_of::<&[u8]>();
const THIN: usize = size_of::<&u8>();
const RECORD: usize = size_of::<&(u8, [u8])>();

fn describe(bytes: usize) -> &'static str {
    match bytes {
        THIN => "thin",
        RECORD => "record",
        _ => "other",
    }
}

fn main() {
    describe(WIDE);
}
