// The help for a renamed constant is built from its original name.

mod physics {
    pub const GRAVITY_CM: u32 = 981;
}

use physics::GRAVITY_CM as g;

fn main() {
    let g = 162;
    //~^ ERROR refutable pattern in local binding
}
