// A field can appear once in a pattern.

struct Line {
    from: u8,
    to: u8,
}

fn ends(line: Line) {
    let Line {
        from: a, from: b, ..
        //~^ ERROR field `from` bound multiple times in the pattern
    } = line;
}

fn main() {}
