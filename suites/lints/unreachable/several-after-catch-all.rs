// Every arm after a binding is reported.

#![deny(unreachable_patterns)]

fn name(digit: u8) -> &'static str {
    match digit {
        n => "many",
        0 => "zero",
        //~^ ERROR unreachable pattern
        1 => "one",
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
