// A field is found through a hand-written `Deref`.
//@ edition: 2021

struct Settings {
    colour: Option<bool>,
}

struct Shared(Box<Settings>);

impl std::ops::Deref for Shared {
    type Target = Settings;
    fn deref(&self) -> &Settings {
        &self.0
    }
}

fn paints(shared: &Shared) -> bool {
    match shared.colour {
    //~^ ERROR non-exhaustive patterns: `Some(false)` not covered
        Some(true) | None => true,
    }
}

fn main() {}
