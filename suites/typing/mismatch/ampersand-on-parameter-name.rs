// `&name: T` gets the suggestion to move `&` to the type.

fn checksum(&data: Vec<u8>) {}
//~^ ERROR mismatched types

fn main() {}
