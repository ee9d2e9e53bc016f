// Past three witnesses, the label counts the rest.

enum Token {
    Number(i64),
    Plus,
    Minus,
    Star,
    Slash,
    End,
}

fn number(token: Token) -> i64 {
    let Token::Number(value) = token;
    //~^ ERROR refutable pattern in local binding
    value
}

fn main() {}
