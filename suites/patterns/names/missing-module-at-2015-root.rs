// In Rust 2015 a module that the root lacks may be a crate that was never linked.
//@ edition: 2015

fn main() {
    let ::signals::Stop = 1;
    //~^ ERROR cannot find module or crate `signals` in the crate root
}
