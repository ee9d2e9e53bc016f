// Binding modes are compared across levels of nesting.

fn scan(token: Option<(u8, u8)>) {
    match token {
        Some((0, mut n) | (n, 0)) => {}
        //~^ ERROR variable `n` is bound inconsistently across alternatives separated by `|`
        _ => {}
    }
}

fn main() {}
