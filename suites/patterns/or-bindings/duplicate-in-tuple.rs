// Repeating a name does not test for equality.

fn is_double(dice: (u8, u8)) -> bool {
    match dice {
        (face, face) => true,
        //~^ ERROR identifier `face` is bound more than once in the same pattern
    }
}

fn main() {}
