// An inherent method is chosen over a trait's method of the same name.
//@ check-pass
//@ edition: 2021

trait Probe {
    fn state(&self) -> u8 {
        0
    }
}

struct Valve;

impl Probe for Valve {}

impl Valve {
    fn state(&self) -> bool {
        true
    }
}

fn flow(valve: &Valve) -> u8 {
    match valve.state() {
        true => 1,
        false => 0,
    }
}

fn main() {}
