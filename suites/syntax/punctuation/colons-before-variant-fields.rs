// A `::` before a variant's parentheses makes them a list of types.
fn main() {
    match Some(1) {
        Some::(1) => {}
        //~^ ERROR expected type, found `1`
        _ => {}
    }
}
