// `Self` means nothing in a free function.

enum Mood {
    Calm,
}

fn is_calm(mood: Mood) {
    match mood {
        Self::Calm => {}
        //~^ ERROR cannot find `Self` in this scope
    }
}

fn main() {}
