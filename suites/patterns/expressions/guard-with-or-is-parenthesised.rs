// An existing `||` guard is wrapped before the comparison is added.

fn wins(roll: u8, target: u8, bonus: bool, lucky: bool) -> bool {
    match roll {
        target * 2 if bonus || lucky => true,
        //~^ ERROR expected a pattern, found an expression
        _ => false,
    }
}

fn main() {}
