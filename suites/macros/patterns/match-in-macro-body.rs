// An incomplete match in a macro is reported at the argument, with no arm suggested in the caller.

macro_rules! unwrap {
    ($option:expr) => {
        match $option {
            Some(inner) => inner,
            //~^ HELP ensure that all possible cases are being handled by adding a match arm with a
        }
    };
}

fn main() {
    let size = unwrap!(Some(4u8));
    //~^ ERROR non-exhaustive patterns: `None` not covered
    //~| NOTE pattern `None` not covered
    //~| NOTE `Option<u8>` defined here
    //~| NOTE the matched value is of type `Option<u8>`
    //~| NOTE in this expansion of unwrap!
}
