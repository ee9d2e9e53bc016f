// `..=>` is an open range that ran into the arrow.

fn is_bulk(quantity: u32) -> bool {
    match quantity {
        100..=> true,
        //~^ ERROR unexpected `>` after inclusive range
        _ => false,
    }
}

fn main() {}
