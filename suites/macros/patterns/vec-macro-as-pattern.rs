// `vec![]` is not a pattern.

fn is_empty(items: Vec<u8>) -> bool {
    match items {
        vec![] => true,
        //~^ ERROR expected tuple struct or tuple variant, found associated function
        _ => false,
    }
}

fn main() {}
