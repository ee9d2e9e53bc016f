// A `let` with an attribute keeps it outside the suggestion.

fn check(state: Option<u8>) {
    #[allow(unused_variables)]
    let None = state;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
