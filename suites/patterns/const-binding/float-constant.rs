// A float constant leaves a wildcard witness.

const RATE: f32 = 0.25;

fn main() {
    let RATE = 0.5;
    //~^ ERROR refutable pattern in local binding
}
