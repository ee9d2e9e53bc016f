// Without a comma, a tuple pattern continues the previous body as a call.

fn pick(pair: (u8, u8), base: u8) -> u8 {
    match pair {
        (0, 0) => base
        (_, _) => 1,
        //~^ ERROR expected one of `,`, `.`, `?`, `}`, or an operator, found `=>`
    }
}

fn main() {}
