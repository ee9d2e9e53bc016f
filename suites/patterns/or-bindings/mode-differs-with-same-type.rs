// Binding modes must agree even where the resulting types do.

fn pick(pair: (u8, &u8)) {
    match pair {
        (ref n, &0) | (_, n) => {}
        //~^ ERROR variable `n` is bound inconsistently across alternatives separated by `|`
    }
}

fn main() {}
