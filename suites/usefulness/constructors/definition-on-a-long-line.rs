// A line too long to show is cut around the type's name, with room for its empty label.

const FIRST_OF_SEVERAL_ITEMS: u8 = 1; const SECOND_OF_SEVERAL_ITEMS: u8 = 2; const THIRD_OF_SEVERAL_ITEMS: u8 = 3; const FOURTH_ITEM: u8 = 4; struct Flags(bool);

fn is_set(flags: Flags) -> bool {
    match flags {
    //~^ ERROR non-exhaustive patterns: `Flags(false)` not covered
        Flags(true) => true,
    }
}

fn main() {}
