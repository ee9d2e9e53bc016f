// `mut` is written once.

fn main() {
    let mut mut attempts = 0;
    //~^ ERROR `mut` on a binding may not be repeated
}
