// The `if let` suggestion makes the program compile.
//@ run-rustfix

fn main() {
    let pending: Option<u8> = None;
    let None = pending;
    //~^ ERROR refutable pattern in local binding
}
