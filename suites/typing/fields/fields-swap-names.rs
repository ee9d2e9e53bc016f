// Fields may be bound under each other's names.
//@ check-pass

struct Size {
    width: u8,
    height: u16,
}

fn rotate(size: Size) -> (u16, u8) {
    let Size {
        width: height,
        height: width,
    } = size;
    (width, height)
}

fn main() {}
