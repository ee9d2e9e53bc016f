// A variant matched against an `Option` of its enum gets a suggestion to wrap it.

enum Key {
    Escape,
    Enter,
}

fn cancels(pressed: Option<Key>) -> bool {
    match pressed {
        Key::Escape => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
