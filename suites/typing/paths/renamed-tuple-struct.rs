// A renamed import brings the constructor along.
//@ check-pass

mod units {
    pub struct Kilograms(pub f32);
}

use units::Kilograms as Kg;

fn raw(Kg(mass): Kg) -> f32 {
    mass
}

fn main() {}
