// `PhantomData` is structural whatever it marks.
//@ check-pass

use std::marker::PhantomData;

struct Metres;

const UNIT: (u8, PhantomData<Metres>) = (1, PhantomData);

fn is_unit(length: (u8, PhantomData<Metres>)) -> bool {
    matches!(length, UNIT)
}

fn main() {}
