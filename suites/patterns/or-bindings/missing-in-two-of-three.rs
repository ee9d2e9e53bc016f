// Every alternative that lacks the variable is labelled.

enum Key {
    Char(char),
    Enter,
    Backspace,
}

fn press(key: Key) {
    match key {
        Key::Char(typed) | Key::Enter | Key::Backspace => {}
        //~^ ERROR variable `typed` is not bound in all patterns
    }
}

fn main() {}
