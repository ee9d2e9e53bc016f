// A box of an empty type counts as inhabited.

enum Void {}

fn open(parcel: Option<Box<Void>>) {
    match parcel {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => {}
    }
}

fn main() {}
