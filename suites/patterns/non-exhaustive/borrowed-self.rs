// Matching `self` by reference puts `&` in the witness.

enum Planet {
    Mercury,
    Venus,
    Earth,
}

impl Planet {
    fn moons(&self) -> u8 {
        match self {
        //~^ ERROR non-exhaustive patterns: `&Planet::Earth` not covered
            Self::Mercury | Self::Venus => 0,
        }
    }
}

fn main() {}
