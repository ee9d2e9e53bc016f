// A never pattern cannot bind.

#![feature(never_patterns)]

enum Void {}

fn get(pair: Option<(u8, Void)>) {
    match pair {
        None => {}
        Some((id, !)),
        //~^ ERROR never patterns cannot contain variable bindings
    }
}

fn main() {}
