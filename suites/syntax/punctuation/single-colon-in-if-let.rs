// A single colon in an `if let` is reported too.

enum Mode {
    Insert,
    Normal,
}

fn typing(mode: Mode) {
    if let Mode:Insert = mode {}
    //~^ ERROR expected one of `@` or `|`, found `:`
}

fn main() {}
