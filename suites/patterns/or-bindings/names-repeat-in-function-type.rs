// Parameter names may repeat in a function pointer type.
//@ check-pass

type Compare = fn(item: u8, item: u8) -> bool;

fn main() {}
