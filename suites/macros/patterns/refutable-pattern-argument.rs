// A pattern passed to a macro's `let` must be irrefutable.

macro_rules! bind {
    ($pattern:pat = $value:expr) => {
        let $pattern = $value;
    };
}

fn main() {
    bind!(Some(depth) = Some(2u8));
    //~^ ERROR refutable pattern in local binding
}
