// Listing every variant needs no wildcard.
//@ check-pass

#![deny(unreachable_patterns)]

enum Json {
    Null,
    Flag(bool),
    List { items: Vec<Json> },
}

fn size(json: &Json) -> usize {
    match json {
        Json::Null => 0,
        Json::Flag(_) => 1,
        Json::List { items } => items.len(),
    }
}

fn main() {}
