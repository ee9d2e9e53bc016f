// An `async fn` in a trait has its declared result when awaited.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

trait Store {
    async fn contains(&self, key: u32) -> Option<bool>;
}

async fn status(store: &impl Store) -> u16 {
    match store.contains(1).await {
        Some(true) => 200,
        Some(false) => 404,
        None => 503,
    }
}

fn main() {}
