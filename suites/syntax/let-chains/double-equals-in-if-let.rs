// `if let` takes `=`, not `==`.
//@ edition: 2024

fn show(slot: Option<u8>) {
    if let Some(n) == slot {}
    //~^ ERROR expected `=`, found `==`
}

fn main() {}
