// A later range that ends where an earlier one starts is linted.
//@ check-pass

fn grade(score: u8) -> char {
    match score {
        90..=100 => 'A',
        80..=90 => 'B',
        //~^ WARN multiple patterns overlap on their endpoints
        _ => 'C',
    }
}

fn main() {}
