// A struct's name just before the arms or a block may be a literal that needs parentheses.
struct Settings {}

fn main() {
    match Settings {
    //~^ ERROR expected value, found struct `Settings`
        _ => {}
    }
    while let _ = Settings {}
    //~^ ERROR expected value, found struct `Settings`
}
