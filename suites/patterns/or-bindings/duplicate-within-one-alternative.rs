// A repeat inside one alternative is an error although repeats across them are not.

fn corner(point: (u8, u8)) {
    match point {
        (0, mut edge) | (mut edge, mut edge) => {}
        //~^ ERROR identifier `edge` is bound more than once in the same pattern
    }
}

fn main() {}
