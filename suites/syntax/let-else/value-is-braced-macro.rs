// A braced macro call before `else` gets parentheses suggested.

fn main() {
    let true = matches! { 1, 1 } else { return };
    //~^ ERROR right curly brace `}` before `else` in a `let...else` statement not allowed
}
