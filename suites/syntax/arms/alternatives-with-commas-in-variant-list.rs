// Commas between variants with fields get the tuple and `|` suggestions.

enum Key {
    Digit(u8),
    Letter(char),
    Escape,
}

fn is_text(key: Key) -> bool {
    match key {
        Key::Digit(_), Key::Letter(_) => true,
        //~^ ERROR unexpected `,` in pattern
        Key::Escape => false,
    }
}

fn main() {}
