// `else` is not a catch-all arm.

fn name(digit: u8) -> &'static str {
    match digit {
        0 => "zero",
        else => "other",
        //~^ ERROR expected identifier, found keyword `else`
    }
}

fn main() {}
