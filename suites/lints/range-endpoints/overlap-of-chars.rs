// Character ranges that share a letter are linted.
//@ check-pass

fn volume(initial: char) -> u8 {
    match initial {
        'a'..='m' => 1,
        'm'..='z' => 2,
        //~^ WARN multiple patterns overlap on their endpoints
        _ => 0,
    }
}

fn main() {}
