// A range matches through a reference by default binding.
//@ check-pass

#![deny(unreachable_patterns)]

fn is_small(value: &i8) -> bool {
    match value {
        -9..=9 => true,
        ..=-10 | 10.. => false,
    }
}

fn main() {}
