// A loop inside an `async` block can be continued from `let else`.
//@ check-pass
//@ edition: 2021

fn drain(items: Vec<Option<u8>>) {
    let task = async move {
        'next: for item in items {
            let Some(_) = item else { continue 'next };
        }
    };
}

fn main() {}
