// A literal pattern takes no plus sign.

fn is_up(step: i8) -> bool {
    match step {
        +1 => true,
        //~^ ERROR expected pattern, found `+`
        _ => false,
    }
}

fn main() {}
