// An array constant leaves arrays with other elements.

const LEDS: [bool; 2] = [true, true];

fn main() {
    let LEDS = [false; 2];
    //~^ ERROR refutable pattern in local binding
}
