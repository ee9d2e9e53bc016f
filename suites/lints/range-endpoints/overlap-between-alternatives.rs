// Alternatives of one arm are compared.
//@ check-pass

fn is_open(hour: u8) -> bool {
    match hour {
        9..=12 | 12..=17 => true,
        //~^ WARN multiple patterns overlap on their endpoints
        _ => false,
    }
}

fn main() {}
