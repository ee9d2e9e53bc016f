// `mut` needs a name after it.

fn main() {
    let mut _ = String::new();
    //~^ ERROR `mut` must be followed by a named binding
}
