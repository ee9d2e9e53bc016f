// `...name` is not how the rest of a slice is bound.

fn tail(items: &[u8]) {
    if let [first, ...others] = items {}
    //~^ ERROR range-to patterns with `...` are not allowed
    //~| ERROR cannot find value `others` in this scope
}

fn main() {}
