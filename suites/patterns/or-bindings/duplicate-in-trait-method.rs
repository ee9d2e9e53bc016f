// A method with no body binds nothing, so it may repeat a parameter.
//@ check-pass
//@ edition: 2018

trait Mixer {
    fn mix(&self, gain: f32, gain: f32);
}

fn main() {}
