// A variant that two globs supply is ambiguous.

enum Door {
    Open,
    Shut,
}

enum Shop {
    Open,
    Closed,
}

use Door::*;
use Shop::*;

fn is_open(door: Door) -> bool {
    match door {
        Open => true,
        //~^ ERROR `Open` is ambiguous
        //~| ERROR pattern binding `Open` is named the same as one of the variants of the type
        Shut => false,
    }
}

fn main() {}
