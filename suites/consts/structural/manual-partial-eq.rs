// A hand-written `PartialEq` is not structural.

struct Angle(u16);

impl PartialEq for Angle {
    fn eq(&self, other: &Angle) -> bool {
        self.0 % 360 == other.0 % 360
    }
}

const NORTH: Angle = Angle(0);

fn is_north(angle: Angle) -> bool {
    match angle {
        NORTH => true,
        //~^ ERROR constant of non-structural type `Angle` in a pattern
        _ => false,
    }
}

fn main() {}
