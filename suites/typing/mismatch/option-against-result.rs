// An `Option` pattern on a `Result` is mismatched, and the scrutinee's type is labelled.

fn port(parsed: Result<u16, String>) -> u16 {
    match parsed {
    //~^ NOTE this expression has type `Result<u16, String>`
        Some(port) => port,
        //~^ ERROR mismatched types
        //~| NOTE expected `Result<u16, String>`, found `Option<_>`
        //~| NOTE expected enum `Result<u16, String>`
        _ => 80,
    }
}

fn main() {}
