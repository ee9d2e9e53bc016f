// A keyword as a shorthand field needs `r#`.

struct Token {
    r#type: u8,
}

fn kind(token: Token) {
    let Token { type } = token;
    //~^ ERROR expected identifier, found keyword `type`
}

fn main() {}
