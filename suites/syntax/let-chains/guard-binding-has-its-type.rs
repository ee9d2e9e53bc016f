// A binding from an `if let` guard is typed for the arm's body.
//@ edition: 2024

fn mode(flag: char, stored: Option<bool>) -> u8 {
    match flag {
        's' if let Some(strict) = stored => match strict {
        //~^ ERROR non-exhaustive patterns: `false` not covered
            true => 1,
        },
        _ => 0,
    }
}

fn main() {}
