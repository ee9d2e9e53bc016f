// A field as a bound is reported.

struct Limits { max: u8 }

const LIMITS: Limits = Limits { max: 40 };

fn allowed(count: u8) -> bool {
    match count {
        ..=LIMITS.max => true,
        //~^ ERROR expected a pattern range bound, found an expression
        _ => false,
    }
}

fn main() {}
