// A constant, a variable or a function at the start of a path is named as what it is.
const DEFAULT: u8 = 0;

fn status() {}

fn main() {
    match 1 {
        DEFAULT::Ready => {}
        //~^ ERROR cannot find type `DEFAULT` in this scope
        status::Ready => {}
        //~^ ERROR cannot find module or crate `status` in this scope
    }
}
