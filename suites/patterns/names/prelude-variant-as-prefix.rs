// A variant of the prelude at the start of a path offers its enum under both `core` and `std`.
fn main() {
    let None::Missing = 1;
    //~^ ERROR cannot find module `None` in this scope
}
