// The note names the inner macro and the outer one that it came from.

macro_rules! zero {
    () => {
        0
        //~^ ERROR refutable pattern in local binding
    };
}

macro_rules! expect_zero {
    ($value:expr) => {
        let zero!() = $value;
    };
}

fn check(status: u8) {
    expect_zero!(status);
}

fn main() {}
