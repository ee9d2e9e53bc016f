// Three alternatives with three modes are each compared with the first.

enum Slot {
    A(u8),
    B(u8),
    C(u8),
}

fn touch(mut slot: Slot) {
    match slot {
        Slot::A(n) | Slot::B(ref n) | Slot::C(ref mut n) => {}
        //~^ ERROR variable `n` is bound inconsistently across alternatives separated by `|`
        //~| ERROR mismatched types
        //~| ERROR mismatched types
    }
}

fn main() {}
