// `format!` gives a `String` whose slice needs a wildcard.
//@ edition: 2021

fn route(id: u8) -> bool {
    match format!("/users/{id}").as_str() {
    //~^ ERROR non-exhaustive patterns: `&_` not covered
        "/users/0" => true,
    }
}

fn main() {}
