// Awaiting an `async fn` gives its declared result.
//@ edition: 2021

enum Download {
    Complete(Vec<u8>),
    Partial(usize),
}

async fn fetch() -> Result<Download, String> {
    Err(String::new())
}

async fn size() -> Result<usize, String> {
    match fetch().await? {
    //~^ ERROR non-exhaustive patterns: `Download::Partial(_)` not covered
        Download::Complete(bytes) => Ok(bytes.len()),
    }
}

fn main() {}
