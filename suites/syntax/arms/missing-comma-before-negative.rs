// Without a comma, a negative pattern continues the previous body as a subtraction.

fn flip(sign: i8) -> i8 {
    match sign {
        1 => -1
        -1 => 1,
        //~^ ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `=>`
        _ => 0,
    }
}

fn main() {}
