// A call to an associated function is not a tuple variant.

fn is_blank(text: String) -> bool {
    match text {
        String::new() => true,
        //~^ ERROR expected tuple struct or tuple variant, found associated function `String::new`
        _ => false,
    }
}

fn main() {}
