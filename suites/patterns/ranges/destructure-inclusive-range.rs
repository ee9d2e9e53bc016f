// An inclusive range of unknown names is unresolved as well.

fn main() {
    let min..=max = 1..=6;
    //~^ ERROR cannot find value `min` in this scope
    //~| ERROR cannot find value `max` in this scope
}
