// `case` before a pattern is not Rust.

fn name(digit: u8) -> &'static str {
    match digit {
        case 0 => "zero",
        //~^ ERROR expected one of `=>`, `@`, `if`, or `|`, found `0`
        _ => "other",
    }
}

fn main() {}
