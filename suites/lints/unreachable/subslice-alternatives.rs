// A slice alternative that an earlier one covers is reported.

#![deny(unreachable_patterns)]

fn has_flag(bits: &[bool]) -> bool {
    match bits {
        [true, ..] | [.., true] | [true] => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
