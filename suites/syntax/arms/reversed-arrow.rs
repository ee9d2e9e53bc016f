// `>=` is not the arrow.

fn price(size: Option<u8>) -> u8 {
    match size {
        Some(_) >= 5,
        //~^ ERROR expected one of `=>`, `if`, or `|`, found `>=`
        None => 0,
    }
}

fn main() {}
