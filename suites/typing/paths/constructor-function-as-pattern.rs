// A `new` function is not a tuple variant.

struct Id(u32);

impl Id {
    fn new(raw: u32) -> Id {
        Id(raw)
    }
}

fn raw(id: Id) {
    let Id::new(raw) = id;
    //~^ ERROR expected tuple struct or tuple variant, found associated function `Id::new`
}

fn main() {}
