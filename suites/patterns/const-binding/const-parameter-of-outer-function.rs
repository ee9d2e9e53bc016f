// The const parameter of an outer function does not keep an inner one from using its name.
//@ check-pass

#![allow(non_snake_case)]

fn outer<const N: usize>() -> u8 {
    fn inner(value: u8) -> u8 {
        let ref N = value;
        *N
    }
    inner(1)
}

fn main() {
    outer::<2>();
}
