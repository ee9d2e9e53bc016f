// The irrefutable lint fires inside a macro of the same crate.
//@ check-pass

macro_rules! with {
    ($pattern:pat = $value:expr => $body:block) => {
        if let $pattern = $value $body
        //~^ WARN irrefutable `if let` pattern
    };
}

fn main() {
    with!((a, b) = (1, 2) => {});
}
