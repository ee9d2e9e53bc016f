// An incomplete match in another crate's macro is reported at the argument.
//@ edition: 2021
//@ aux-crate: helpers=helpers.rs

fn size(parsed: Result<u8, ()>) -> u8 {
    helpers::force!(parsed)
    //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
}

fn main() {}
