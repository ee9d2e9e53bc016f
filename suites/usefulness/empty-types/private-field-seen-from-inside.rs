// Within its module, a private empty field makes the struct empty.
//@ check-pass

mod sealed {
    enum Void {}
    pub struct Token {
        proof: Void,
    }
    pub fn take(maybe: Option<Token>) {
        match maybe {
            None => {}
        }
    }
}

fn main() {}
