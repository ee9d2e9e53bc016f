// Emptiness hidden in a private field is not visible outside its module.

mod sealed {
    enum Void {}
    pub struct Token {
        proof: Void,
    }
}

fn take(maybe: Option<sealed::Token>) {
    match maybe {
    //~^ ERROR non-exhaustive patterns: `Some(_)` not covered
        None => {}
    }
}

fn main() {}
