// A path to a tuple struct with private fields names a private constructor.

mod ids {
    pub struct Token(u64);
}

fn raw(token: ids::Token) {
    let ids::Token(raw) = token;
    //~^ ERROR tuple struct constructor `Token` is private
}

fn main() {}
