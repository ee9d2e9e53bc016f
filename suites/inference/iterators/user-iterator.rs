// A `for` loop takes its item type from a hand-written `Iterator`.
//@ edition: 2021

enum Token {
    Open,
    Close,
    Atom(char),
}

struct Lexer;

impl Iterator for Lexer {
    type Item = Token;
    fn next(&mut self) -> Option<Token> {
        None
    }
}

fn depth(lexer: Lexer) -> i32 {
    let mut depth = 0;
    for token in lexer.take(100) {
        match token {
        //~^ ERROR non-exhaustive patterns: `Token::Atom(_)` not covered
            Token::Open => depth += 1,
            Token::Close => depth -= 1,
        }
    }
    depth
}

fn main() {}
