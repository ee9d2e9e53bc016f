// A refutable parameter of an `async fn` is reported once.
//@ edition: 2021

async fn reply(Some(body): Option<String>) -> String {
//~^ ERROR refutable pattern in local binding
    body
}

fn main() {}
