// `PhantomData` of an empty type has a value.

use std::marker::PhantomData;

enum Closed {}

fn state(marker: Option<PhantomData<Closed>>) {
    match marker {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => {}
    }
}

fn main() {}
