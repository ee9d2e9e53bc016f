// A struct on the left must mention every field.

struct Size {
    width: u32,
    height: u32,
}

fn measure(size: Size) {
    let width;
    Size { width } = size;
    //~^ ERROR pattern does not mention field `height`
}

fn main() {}
