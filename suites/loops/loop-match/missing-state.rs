// The match must still be exhaustive.

#![feature(loop_match)]

enum Lexer {
    Start,
    Word,
    End,
}

fn run(mut lexer: Lexer) {
    #[loop_match]
    loop {
        lexer = 'token: {
            match lexer {
            //~^ ERROR non-exhaustive patterns: `Lexer::Word` not covered
                Lexer::Start => Lexer::Word,
                Lexer::End => return,
            }
        }
    }
}

fn main() {}
