// An exclusive character range that skips one letter is linted.
//@ check-pass

fn half(letter: char) -> u8 {
    match letter {
        'a'..'m' => 1,
        //~^ WARN multiple ranges are one apart
        'n'..='z' => 2,
        _ => 0,
    }
}

fn main() {}
