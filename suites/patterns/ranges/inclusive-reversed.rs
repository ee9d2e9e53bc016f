// An inclusive range cannot run downwards.

fn grade(score: u8) -> char {
    match score {
        100..=90 => 'A',
        //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
        _ => 'F',
    }
}

fn main() {}
