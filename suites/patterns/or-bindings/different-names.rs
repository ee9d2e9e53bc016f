// Two alternatives with different names give an error for each name.

fn position(found: Result<usize, usize>) {
    match found {
        Ok(index) | Err(gap) => {}
        //~^ ERROR variable `gap` is not bound in all patterns
        //~| ERROR variable `index` is not bound in all patterns
    }
}

fn main() {}
