// A never pattern needs an empty type.

#![feature(never_patterns)]

fn get(slot: Option<u8>) {
    match slot {
        None => {}
        Some(!),
        //~^ ERROR mismatched types
    }
}

fn main() {}
