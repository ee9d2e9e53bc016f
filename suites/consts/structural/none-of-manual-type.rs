// `None` is accepted when the payload has any `PartialEq`, since only the value counts.
//@ check-pass

#![deny(unreachable_patterns)]

struct Angle(u16);

impl PartialEq for Angle {
    fn eq(&self, _: &Angle) -> bool {
        true
    }
}

const STILL: Option<Angle> = None;

fn turns(by: Option<Angle>) -> bool {
    match by {
        STILL => false,
        Some(_) => true,
    }
}

fn main() {}
