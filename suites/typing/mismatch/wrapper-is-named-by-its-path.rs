// The variant or tuple struct that could wrap a value is named by its whole path, unless the prelude has it.
mod shapes {
    pub enum Size {
        Fixed(u8),
        Free,
    }

    pub struct Sides(pub u8);
    pub struct Secret(u8);
}

fn size(count: u8) -> shapes::Size {
    count //~ ERROR mismatched types
}

fn sides(count: u8) -> shapes::Sides {
    count //~ ERROR mismatched types
}

fn secret(count: u8) -> shapes::Secret {
    count //~ ERROR mismatched types
}

fn poll(count: u8) -> std::task::Poll<u8> {
    count //~ ERROR mismatched types
}

fn wrapping(count: u8) -> std::num::Wrapping<u8> {
    count //~ ERROR mismatched types
}

fn main() {}
