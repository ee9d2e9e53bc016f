// A boolean constant leaves exactly the other value.

const DEBUG: bool = false;

fn main() {
    let DEBUG = true;
    //~^ ERROR refutable pattern in local binding
}
