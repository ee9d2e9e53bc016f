// A value that never exists can be assigned to any destructuring.
//@ check-pass

#![allow(unreachable_code)]

fn main() {
    let (mut low, mut high) = (0u8, 9u8);
    println!("{low} {high}");
    (low, high) = todo!();
    [low, high] = unimplemented!();
    println!("{low} {high}");
}
