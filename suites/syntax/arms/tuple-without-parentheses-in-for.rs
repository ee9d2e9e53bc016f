// A `for` with commas needs parentheses.

fn show(pairs: Vec<(u8, char)>) {
    for index, letter in pairs {}
    //~^ ERROR unexpected `,` in pattern
}

fn main() {}
