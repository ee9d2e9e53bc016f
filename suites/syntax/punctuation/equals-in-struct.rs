// A field's pattern follows `:`, not `=`.

struct Size {
    width: u8,
    height: u8,
}

fn width(size: Size) {
    let Size { width = w, .. } = size;
    //~^ ERROR expected `,`
}

fn main() {}
