// A wildcard on an empty enum is unreachable.

#![deny(unreachable_patterns)]

enum Void {}

fn describe(void: Void) -> &'static str {
    match void {
        _ => "void",
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
