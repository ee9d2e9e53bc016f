// Commas between patterns get both the tuple and the `|` suggestion.

fn is_prime(digit: u8) -> bool {
    match digit {
        2, 3, 5, 7 => true,
        //~^ ERROR unexpected `,` in pattern
        _ => false,
    }
}

fn main() {}
