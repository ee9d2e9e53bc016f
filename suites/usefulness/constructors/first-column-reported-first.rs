// Only the missing constructors of the first column are listed when it has any.

enum Gear {
    Park,
    Drive,
    Reverse,
}

fn moves(gear: Gear, braking: bool) -> bool {
    match (gear, braking) {
    //~^ ERROR non-exhaustive patterns: `(Gear::Park, _)` and `(Gear::Reverse, _)` not covered
        (Gear::Drive, false) => true,
    }
}

fn main() {}
