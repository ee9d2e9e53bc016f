// A tuple's field that is reached through a `Box` lies behind a pointer, so its empty cases need patterns.
enum Never {}

fn check(pair: Box<(Option<Never>, u8)>) {
    let None = pair.0; //~ ERROR refutable pattern
}

fn main() {}
