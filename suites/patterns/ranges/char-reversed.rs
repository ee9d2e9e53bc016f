// Lower-case letters come after capitals.

fn is_letter(symbol: char) -> bool {
    match symbol {
        'a'..='Z' => true,
        //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
        _ => false,
    }
}

fn main() {}
