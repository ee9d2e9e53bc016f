// A struct on the left cannot have a base.

struct Size {
    width: u32,
    height: u32,
}

fn measure(size: Size, old: Size) {
    let width;
    Size { width, ..old } = size;
    //~^ ERROR functional record updates are not allowed in destructuring assignments
}

fn main() {}
