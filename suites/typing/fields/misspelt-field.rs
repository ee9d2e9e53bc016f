// A misspelt field gets the similar name.

struct Window {
    width: u32,
    height: u32,
}

fn area(window: Window) {
    let Window { width, heigth } = window;
    //~^ ERROR struct `Window` does not have a field named `heigth`
    //~| NOTE struct `Window` does not have this field
    //~| HELP a field with a similar name exists
}

fn main() {}
