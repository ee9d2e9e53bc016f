// Ranges nested in the same variant are compared.
//@ check-pass

fn load(percent: Option<u8>) -> u8 {
    match percent {
        Some(0..=50) => 0,
        Some(50..) => 1,
        //~^ WARN multiple patterns overlap on their endpoints
        None => 2,
    }
}

fn main() {}
