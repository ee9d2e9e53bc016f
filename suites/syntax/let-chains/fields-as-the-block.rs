// The block of an `if let` that holds only fields is a struct literal without its path.
fn main() {
    if let Some(_) = Some(1) { width: 1, height: 2 };
    //~^ ERROR struct literal body without path
}
