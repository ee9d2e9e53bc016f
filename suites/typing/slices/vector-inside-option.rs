// A `Vec` in an `Option` gets the `as_deref` suggestion.

fn only(rows: Option<Vec<u8>>) {
    if let Some([row]) = rows {}
    //~^ ERROR expected an array or slice, found `Vec<u8>`
}

fn main() {}
