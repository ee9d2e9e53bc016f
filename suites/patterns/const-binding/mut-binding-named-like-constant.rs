// A `mut` binding cannot take a constant's name.

const TOTAL: u64 = 0;

fn main() {
    let mut TOTAL = 5;
    //~^ ERROR let bindings cannot shadow constants
}
