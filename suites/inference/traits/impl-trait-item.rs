// An `impl Iterator` has the item type that it declares.
//@ edition: 2021

fn switches() -> impl Iterator<Item = (u8, bool)> {
    (0..4).map(|pin| (pin, pin > 1))
}

fn main() {
    for (pin, true) in switches() {}
    //~^ ERROR refutable pattern in `for` loop binding
}
