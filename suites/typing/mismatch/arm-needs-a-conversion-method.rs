// Anything that can be displayed is offered `to_string`, anything that derefs to a slice `to_vec`, and a `char` a cast.

fn label(code: Option<u16>) -> String {
    match code {
        Some(number) => number,
        //~^ ERROR mismatched types
        None => String::new(),
    }
}

fn bytes(stored: &Option<Box<[u8]>>) -> Vec<u8> {
    match stored {
        Some(boxed) => boxed,
        //~^ ERROR mismatched types
        None => Vec::new(),
    }
}

fn point(letter: Option<char>) -> u32 {
    match letter {
        Some(letter) => letter,
        //~^ ERROR mismatched types
        None => 0,
    }
}

fn main() {}
