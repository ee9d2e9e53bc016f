// Awaiting an `async` block gives the type of its tail.
//@ edition: 2021

async fn tick(count: u8) {
    let next = async move { count.checked_add(1) };
    let Some(count) = next.await;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
