// `.. =` with a space is not an inclusive range.

fn is_digit(n: u8) -> bool {
    match n {
        0.. =9 => true,
        //~^ ERROR expected one of `=>`, `if`, or `|`, found `=`
        //~| ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `=>`
        _ => false,
    }
}

fn main() {}
