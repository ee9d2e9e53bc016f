// A comparison with `>` is not recovered as an expression, so the arm fails to parse.

fn is_fever(celsius: u8) -> bool {
    match true {
        celsius > 37 => true,
        //~^ ERROR expected one of `=>`, `@`, `if`, or `|`, found `>`
        //~| ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `=>`
        _ => false,
    }
}

fn main() {}
