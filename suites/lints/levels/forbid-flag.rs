// `-F` makes the lint an error.
//@ compile-flags: -F irrefutable-let-patterns

fn main() {
    while let _tick = () {
    //~^ ERROR irrefutable `while let` pattern
        break;
    }
}
