// A `let` named like a variant is linted without a suggestion.

#![allow(non_snake_case)]

enum Mode {
    Fast,
    Safe,
}

fn main() {
    let Fast = Mode::Safe;
    //~^ ERROR pattern binding `Fast` is named the same as one of the variants of the type `Mode`
}
