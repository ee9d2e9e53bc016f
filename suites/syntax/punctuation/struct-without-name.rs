// A nested struct pattern needs its type's name.

struct Inner {
    id: u8,
}

struct Outer {
    inner: Inner,
}

fn id(outer: Outer) {
    let Outer { inner: { id } } = outer;
    //~^ ERROR expected pattern, found `{`
}

fn main() {}
