// `'static` is not a label.

fn main() {
    'static: loop {}
    //~^ ERROR labels cannot use keyword names
}
