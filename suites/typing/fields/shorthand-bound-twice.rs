// Repeating a shorthand field is both a duplicate name and a duplicate field.

struct Line {
    from: u8,
    to: u8,
}

fn ends(line: Line) {
    let Line { from, from, to } = line;
    //~^ ERROR identifier `from` is bound more than once in the same pattern
    //~| ERROR field `from` bound multiple times in the pattern
}

fn main() {}
