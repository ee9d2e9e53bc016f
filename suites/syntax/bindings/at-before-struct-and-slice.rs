// `@` may precede a struct, a slice or a reference pattern.
//@ check-pass

#[derive(Clone, Copy)]
struct Dot {
    x: u8,
}

fn keep(dot @ Dot { x }: Dot, all @ [first, ..]: [u8; 2], shared @ &copy: &u8) {}

fn main() {}
