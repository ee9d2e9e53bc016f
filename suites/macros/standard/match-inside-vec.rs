// A match inside `vec!` is checked.
//@ edition: 2021

fn row(fill: Result<u8, ()>) -> Vec<u8> {
    vec![
        match fill {
        //~^ ERROR non-exhaustive patterns: `Err(_)` not covered
            Ok(byte) => byte,
        };
        8
    ]
}

fn main() {}
