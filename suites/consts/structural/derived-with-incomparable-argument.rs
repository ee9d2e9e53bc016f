// A derive does not help when a type argument lacks `PartialEq`.

struct Raw;

#[derive(PartialEq)]
enum Slot<T> {
    Vacant,
    Filled(T),
}

const VACANT: Slot<Raw> = Slot::Vacant;

fn is_vacant(slot: Slot<Raw>) -> bool {
    match slot {
        VACANT => true,
        //~^ ERROR constant of non-structural type `Slot<Raw>` in a pattern
        _ => false,
    }
}

fn main() {}
