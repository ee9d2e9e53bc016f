// A field name in camel case is not the snake-case field.

#![allow(non_snake_case)]

struct Query {
    page_size: u8,
    offset: u8,
}

fn size(query: Query) {
    let Query { pageSize: size, .. } = query;
    //~^ ERROR struct `Query` does not have a field named `pageSize`
}

fn main() {}
