// Alternatives of a `while let` must bind the same names.

fn skip_blanks(mut line: &[u8]) {
    while let [b' ', rest @ ..] | [b'\t'] = line {
    //~^ ERROR variable `rest` is not bound in all patterns
        break;
    }
}

fn main() {}
