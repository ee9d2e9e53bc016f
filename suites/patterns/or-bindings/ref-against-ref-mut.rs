// `ref` and `ref mut` are different binding modes.

fn edit(mut text: Result<String, String>) {
    match text {
        Ok(ref mut line) | Err(ref line) => {}
        //~^ ERROR variable `line` is bound inconsistently across alternatives separated by `|`
        //~| ERROR mismatched types
    }
}

fn main() {}
