// The `let else` suggestion makes the program compile.
//@ run-rustfix

fn main() {
    let Some(home) = std::env::var_os("HOME");
    //~^ ERROR refutable pattern in local binding
    println!("{:?}", home);
}
