// A unit variant has no fields to name.

enum Door {
    Shut,
}

fn check(door: Door) {
    let Door::Shut { locked } = door;
    //~^ ERROR variant `Door::Shut` does not have a field named `locked`
}

fn main() {}
