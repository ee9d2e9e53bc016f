// Generic arguments may follow the enum or the variant.
//@ check-pass

fn get(slot: Option<u8>) -> u8 {
    match slot {
        Option::<u8>::Some(0) => 1,
        Option::Some::<u8>(n) => n,
        <Option<u8>>::None => 0,
    }
}

fn main() {}
