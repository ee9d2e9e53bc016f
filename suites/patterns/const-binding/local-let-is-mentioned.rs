// An earlier `let` of the same name and type is noted.

#![deny(unreachable_patterns)]

fn is_target(cell: (u8, u8)) -> bool {
    let target: (u8, u8) = (3, 4);
    let other = 1;
    match cell {
        target => true,
        (0, 0) => false,
        //~^ ERROR unreachable pattern
    }
}

fn main() {}
