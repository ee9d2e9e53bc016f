// An impl marked `#[automatically_derived]` is not pointed at as a manual one, but is no derive either.

struct Token;

#[automatically_derived]
impl PartialEq for Token {
    fn eq(&self, _: &Token) -> bool {
        true
    }
}

const TOKEN: Token = Token;

fn is_token(token: Token) -> bool {
    matches!(token, TOKEN)
    //~^ ERROR constant of non-structural type `Token` in a pattern
}

fn main() {}
