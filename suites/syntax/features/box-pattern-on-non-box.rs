// A `box` pattern needs a `Box`.

#![feature(box_patterns)]

fn open(count: &u8) {
    let box n = *count;
    //~^ ERROR mismatched types
}

fn main() {}
