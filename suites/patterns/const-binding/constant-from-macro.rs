// A constant defined by a macro is labelled inside the macro.

macro_rules! define {
    ($name:ident = $value:expr) => {
        const $name: u8 = $value;
    };
}

define!(SPEED = 9);

fn main() {
    let SPEED = 4;
    //~^ ERROR refutable pattern in local binding
}
