// Arms that both have the promised trait are offered a trait object, and others are not.

use std::fmt::Debug;

struct Secret;

fn shown(code: u8) -> impl Debug {
    match code {
        0 => "none",
        other => other,
        //~^ ERROR `match` arms have incompatible types
    }
}

fn hidden(code: u8) -> impl Debug {
    match code {
        0 => Secret,
        other => other,
        //~^ ERROR `match` arms have incompatible types
    }
}

fn main() {}
