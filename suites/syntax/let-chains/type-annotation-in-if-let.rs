// `if let` takes no type annotation.
//@ edition: 2024

fn show(parsed: Result<u8, ()>) {
    if let Ok(n): Result<u8, ()> = parsed {}
    //~^ ERROR expected `|`, found `:`
}

fn main() {}
