// A `:` that ends the line of a `let` is a mistyped `;`, whatever follows it.
fn main() {
    let (_low, _high) = (1, 2):
    //~^ ERROR statements are terminated with a semicolon
    if true {}
}
