// `:` in place of the arrow is read as the start of a type.

fn name(digit: u8) -> &'static str {
    match digit {
        0: "zero",
        //~^ ERROR expected one of `...`, `..=`, `..`, or `|`, found `:`
        //~| ERROR `match` arm with no body
        _ => "other",
    }
}

fn main() {}
