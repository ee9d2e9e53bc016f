// A tuple that only one alternative binds is uninitialised when it is taken apart.

fn split(pair: Option<(u8, u8)>) {
    let (Some(both) | None) = pair;
    //~^ ERROR variable `both` is not bound in all patterns
    let (left, right) = both;
    //~^ ERROR used binding `both` is possibly-uninitialized
}

fn main() {}
