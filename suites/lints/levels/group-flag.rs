// A group on the command line is named, with the way to override it.
//@ compile-flags: -D unused

fn main() {
    match Some(1) {
        Some(_) | None => {}
        None => {}
        //~^ ERROR unreachable pattern
    }
}
