// A never pattern's arm has no body.

#![feature(never_patterns)]

enum Void {}

fn get(slot: Option<Void>) -> u8 {
    match slot {
        None => 0,
        Some(!) => 1,
        //~^ ERROR a never pattern is always unreachable
    }
}

fn main() {}
