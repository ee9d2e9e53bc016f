// A foreign `#[non_exhaustive]` struct needs `..`.
//@ edition: 2021
//@ aux-crate: wire=wire.rs

fn window(settings: wire::Settings) -> u32 {
    let wire::Settings { push, window } = settings;
    //~^ ERROR `..` required with struct marked as non-exhaustive
    window
}

fn main() {}
