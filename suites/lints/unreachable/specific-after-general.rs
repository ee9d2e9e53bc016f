// A narrower variant pattern after a wider one is unreachable.

#![deny(unreachable_patterns)]

fn items(cart: Option<u8>) -> &'static str {
    match cart {
        Some(_) => "some",
        Some(0) => "empty",
        //~^ ERROR unreachable pattern
        None => "none",
    }
}

fn main() {}
