// `mut` must be written in every alternative, though the types agree.

fn adjust(offset: Result<i32, i32>) {
    match offset {
        Ok(mut delta) | Err(delta) => {}
        //~^ ERROR variable `delta` is bound inconsistently across alternatives separated by `|`
    }
}

fn main() {}
