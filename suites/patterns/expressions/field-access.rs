// A field is not a pattern.

struct Keymap { quit: char }

fn should_quit(key: char, keymap: &Keymap) -> bool {
    match key {
        keymap.quit => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
