// A field named with a keyword works in shorthand.
//@ check-pass
//@ edition: 2021

struct Column {
    r#type: u8,
    r#ref: bool,
}

fn kind(column: Column) -> u8 {
    let Column { r#type, ref r#ref } = column;
    r#type
}

fn main() {}
