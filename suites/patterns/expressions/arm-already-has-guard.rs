// The suggested comparison joins the guard that is there.

fn wins(roll: u8, target: u8, bonus: bool) -> bool {
    match roll {
        target + 1 if bonus => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
