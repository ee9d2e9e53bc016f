// An imported variant written as a macro call is shown at its import.
use std::ops::Bound::Excluded;

fn main() {
    let Excluded!(_) = Excluded(1);
    //~^ ERROR cannot find macro `Excluded` in this scope
}
