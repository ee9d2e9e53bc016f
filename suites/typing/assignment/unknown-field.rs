// A struct on the left may name only its own fields.

struct Size {
    width: u32,
    height: u32,
}

fn measure(size: Size) {
    let depth;
    Size { depth, .. } = size;
    //~^ ERROR struct `Size` does not have a field named `depth`
}

fn main() {}
