// A typographic minus sign is recognised as a look-alike.

fn is_error(code: i8) -> bool {
    match code {
        −1 => true,
        //~^ ERROR unknown start of token: \u{2212}
        _ => false,
    }
}

fn main() {}
