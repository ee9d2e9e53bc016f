// A future must be awaited before it is matched.
//@ edition: 2021

async fn load() -> Option<u8> {
    None
}

async fn show() {
    match load() {
        Some(_) => {}
        //~^ ERROR mismatched types
        _ => {}
    }
}

fn main() {}
