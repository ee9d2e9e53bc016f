// Both bounds of a range are reported.

fn is_lower(code: u32) -> bool {
    match code {
        'a' as u32..='z' as u32 => true,
        //~^ ERROR expected a pattern range bound, found an expression
        //~| ERROR expected a pattern range bound, found an expression
        _ => false,
    }
}

fn main() {}
