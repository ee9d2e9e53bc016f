// A `while let` over an iterator, not its `next`, is mismatched.

fn count(text: &str) {
    let chars = text.chars();
    while let Some(symbol) = chars {}
    //~^ ERROR mismatched types
}

fn main() {}
