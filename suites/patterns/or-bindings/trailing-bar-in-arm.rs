// A bar cannot end an arm's pattern.

fn is_vowel(letter: char) -> bool {
    match letter {
        'a' | 'e' | 'i' | => true,
        //~^ ERROR a trailing `|` is not allowed in an or-pattern
        _ => false,
    }
}

fn main() {}
