// A variant written as a macro call is said to be a variant.
fn main() {
    let Some!(_) = Some(1);
    //~^ ERROR cannot find macro `Some` in this scope
}
