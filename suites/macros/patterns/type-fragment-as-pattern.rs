// A `ty` fragment is not a pattern.

struct Stop;

macro_rules! expect {
    ($value:expr, $kind:ty) => {
        let $kind = $value;
        //~^ ERROR expected pattern, found `ty` metavariable
    };
}

fn main() {
    expect!(Stop, Stop);
}
