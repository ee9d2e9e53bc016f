// Struct fields need commas.

struct Size {
    width: u8,
    height: u8,
}

fn area(size: Size) {
    let Size { width height } = size;
    //~^ ERROR expected `,`
}

fn main() {}
