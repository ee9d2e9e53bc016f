// `let` conditions cannot be joined with `||`.
//@ edition: 2024

fn any(first: Option<u8>, forced: bool) {
    if let Some(_) = first || forced {}
    //~^ ERROR `||` operators are not supported in let chain conditions
}

fn main() {}
