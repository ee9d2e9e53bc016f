// A private enum's variants cannot be matched from outside.

mod auth {
    enum Level {
        Root,
    }
}

fn main() {
    let check = |auth::Level::Root| ();
    //~^ ERROR enum `Level` is private
}
