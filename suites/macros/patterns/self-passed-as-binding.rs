// `self` handed to a macro as a variable's name is labelled inside the macro.
macro_rules! declare {
    ($name:ident) => { let $name = 1; };
    //~^ ERROR expected unit struct, unit variant or constant, found module `self`
}

fn main() {
    declare!(self);
}
