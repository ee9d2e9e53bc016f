// A method call is not a pattern, and a guard or a constant is suggested.

fn is_last(index: usize, items: &[u8]) -> bool {
    match index {
    //~^ HELP consider extracting the expression into a `const`
        items.len() => true,
        //~^ ERROR expected a pattern, found an expression
        //~| NOTE not a pattern
        //~| NOTE arbitrary expressions are not allowed in patterns
        //~| HELP consider moving the expression to a match arm guard
        _ => false,
    }
}

fn main() {}
