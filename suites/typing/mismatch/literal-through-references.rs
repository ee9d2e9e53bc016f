// A number or a variant matches through any number of references.
//@ check-pass

fn is_one(count: &&&u8, unit: &&mut Option<char>) -> bool {
    match (count, unit) {
        (1, Some('m')) => true,
        _ => false,
    }
}

fn main() {}
