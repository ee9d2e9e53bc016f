// A scalar in a guard is compared only with its own type.

fn classify(code: u8, limit: &u8, letter: char) {
    match code {
        n if n == "zero" => {}
        //~^ ERROR mismatched types
        n if n < limit => {}
        //~^ ERROR mismatched types
        n if letter == "a" => {}
        //~^ ERROR mismatched types
        n if n == Some(1) => {}
        //~^ ERROR mismatched types
        _ => {}
    }
}

fn main() {}
