// A reference to an empty type counts as inhabited.

enum Void {}
//~^ NOTE `Void` defined here

fn read(handle: &Void) -> u8 {
    match handle {}
    //~^ ERROR non-exhaustive patterns: type `&Void` is non-empty
    //~| NOTE the matched value is of type `&Void`
    //~| NOTE references are always considered inhabited
    //~| HELP ensure that all possible cases are being handled by adding a match arm with a wildcard
}

fn main() {}
