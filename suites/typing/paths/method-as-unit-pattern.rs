// A method's path is not a constant.

struct Timer;

impl Timer {
    fn zero() -> u32 {
        0
    }
}

fn expired(left: u32) -> bool {
    match left {
        Timer::zero => true,
        //~^ ERROR expected unit struct, unit variant or constant, found associated function
        _ => false,
    }
}

fn main() {}
