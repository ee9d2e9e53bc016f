// `mut` cannot precede a variant's path.

enum Lamp {
    On,
}

fn check(lamp: Lamp) {
    let mut Lamp::On = lamp;
    //~^ ERROR `mut` must be followed by a named binding
}

fn main() {}
