// The same explicit mode in each alternative is accepted.
//@ check-pass

fn clear(mut text: Result<String, String>) {
    match text {
        Ok(ref mut line) | Err(ref mut line) => line.clear(),
    }
}

fn main() {}
