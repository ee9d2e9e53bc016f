// Let chains need the 2024 edition.
//@ revisions: e2021 e2024
//@[e2021] edition: 2021
//@[e2024] edition: 2024
//@[e2024] check-pass

fn is_adult(age: Option<u8>) -> bool {
    if let Some(years) = age && years >= 18 { true } else { false }
    //[e2021]~^ ERROR let chains are only allowed in Rust 2024 or later
}

fn main() {}
