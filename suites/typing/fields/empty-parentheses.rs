// Empty parentheses on a variant with fields are too few.

fn is_ok(result: Result<u8, u8>) -> bool {
    match result {
        Ok() => true,
        //~^ ERROR this pattern has 0 fields, but the corresponding tuple variant has 1 field
        _ => false,
    }
}

fn main() {}
