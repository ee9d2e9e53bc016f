// An array witness lists each element.

fn majority(votes: [bool; 3]) -> bool {
    match votes {
    //~^ ERROR non-exhaustive patterns: `[true, false, false]` and `[false, true, false]` not
        [true, true, _] | [true, _, true] | [_, true, true] => true,
        [false, false, _] => false,
    }
}

fn main() {}
