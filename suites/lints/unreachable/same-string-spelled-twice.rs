// Strings are compared after escapes are decoded.

#![deny(unreachable_patterns)]

fn is_separator(text: &str) -> bool {
    match text {
        "\\" => true,
        r"\" => true,
        //~^ ERROR unreachable pattern
        "\u{5c}" => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
