// The ends of a slice cannot share a name.

fn is_palindrome(word: &[u8]) -> bool {
    match word {
        [edge, .., edge] => true,
        //~^ ERROR identifier `edge` is bound more than once in the same pattern
        _ => false,
    }
}

fn main() {}
