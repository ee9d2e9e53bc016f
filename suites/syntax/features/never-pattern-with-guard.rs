// A never pattern's arm has no guard.

#![feature(never_patterns)]

enum Void {}

fn get(slot: Option<Void>, strict: bool) {
    match slot {
        Some(!) if strict,
        //~^ ERROR a guard on a never pattern will never be run
        None => {}
    }
}

fn main() {}
