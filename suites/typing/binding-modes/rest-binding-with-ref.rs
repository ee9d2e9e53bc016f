// `ref` on a subslice under an implicit borrow is rejected in 2024.
//@ edition: 2024

fn tail(bytes: &[u8]) -> &[u8] {
    match bytes {
        [_, ref tail @ ..] => tail,
        //~^ ERROR cannot explicitly borrow within an implicitly-borrowing pattern
        [] => bytes,
    }
}

fn main() {}
