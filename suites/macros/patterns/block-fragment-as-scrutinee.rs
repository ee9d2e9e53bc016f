// A `block` fragment used as a scrutinee is pointed at where the macro names it.
macro_rules! when_set {
    ($flag:block) => {
        match $flag {
        //~^ ERROR non-exhaustive patterns: `false` not covered
            true => {}
        }
    };
}

fn main() {
    when_set!({ 1 < 2 });
}
