// A concrete pattern does not match an unconstrained associated type.

fn first<I: Iterator>(mut items: I) {
    if let Some((key, value)) = items.next() {}
    //~^ ERROR mismatched types
}

fn main() {}
