// Awaiting an `async` closure's call gives its result.
//@ edition: 2021

async fn retry(attempt: impl AsyncFn(u8) -> Option<bool>) {
    match attempt(1).await {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(_) => {}
    }
}

fn main() {}
