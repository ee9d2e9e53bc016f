// A tuple variant with an extra field labels the definition.

enum Token {
    Word(String),
    End,
}

fn show(token: Token) {
    if let Token::Word(text, position) = token {}
    //~^ ERROR this pattern has 2 fields, but the corresponding tuple variant has 1 field
}

fn main() {}
