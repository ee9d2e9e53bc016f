// A partly bound variable from `let else` is possibly uninitialised afterwards.

fn x(point: (u8, u8)) -> u8 {
    let ((x, 0) | (0, _)) = point else { return 0 };
    //~^ ERROR variable `x` is not bound in all patterns
    x
    //~^ ERROR used binding `x` is possibly-uninitialized
}

fn main() {}
