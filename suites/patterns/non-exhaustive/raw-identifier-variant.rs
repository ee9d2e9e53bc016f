// A variant named with a keyword keeps its `r#` in the witness.
//@ edition: 2021

#![allow(non_camel_case_types)]

enum Keyword {
    r#fn,
    r#match,
    other,
}

fn starts_item(keyword: Keyword) -> bool {
    match keyword {
    //~^ ERROR non-exhaustive patterns: `Keyword::match` not covered
        Keyword::r#fn => true,
        Keyword::other => false,
    }
}

fn main() {}
