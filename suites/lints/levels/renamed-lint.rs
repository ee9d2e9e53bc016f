// A level set under a lint's former name holds, with a warning.

#![deny(overlapping_patterns)]
//~^ WARN lint `overlapping_patterns` has been renamed to `overlapping_range_endpoints`

fn grade(score: u8) -> char {
    match score {
        0..=50 => 'F',
        50..=100 => 'P',
        //~^ ERROR multiple patterns overlap on their endpoints
        _ => '?',
    }
}

fn main() {}
