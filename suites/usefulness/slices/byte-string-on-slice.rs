// Byte strings on a slice leave the other lengths.

fn method(token: &[u8]) -> u8 {
    match token {
    //~^ ERROR non-exhaustive patterns: `&[]`, `&[_]`, `&[_, _]` and 1 more not covered
        b"GET" => 1,
        b"POST" => 2,
    }
}

fn main() {}
