// A slice cannot be bound by value, and the match is then not checked.

fn first(bytes: &[u8]) {
    match *bytes {
        [0, rest @ ..] => {}
        //~^ ERROR the size for values of type `[u8]` cannot be known at compilation time
    }
}

fn main() {}
