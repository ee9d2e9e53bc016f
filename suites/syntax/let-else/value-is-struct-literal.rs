// A struct literal before `else` needs parentheses.

struct Pin {
    number: u8,
}

fn main() {
    let Pin { number: 13 } = Pin { number: 2 } else { return };
    //~^ ERROR right curly brace `}` before `else` in a `let...else` statement not allowed
}
