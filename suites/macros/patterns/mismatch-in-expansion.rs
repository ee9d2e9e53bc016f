// A mismatched pattern from a macro labels the call.

macro_rules! origin {
    () => {
        (0, 0)
        //~^ ERROR mismatched types
    };
}

fn is_origin(point: (i8, i8, i8)) -> bool {
    match point {
        origin!() => true,
        _ => false,
    }
}

fn main() {}
