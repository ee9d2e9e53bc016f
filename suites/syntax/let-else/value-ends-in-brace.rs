// A value that ends in `}` needs parentheses before `else`.

fn pick(wide: bool) {
    let Some(columns) = match wide { true => Some(132), false => None } else {
    //~^ ERROR right curly brace `}` before `else` in a `let...else` statement not allowed
        return;
    };
}

fn main() {}
