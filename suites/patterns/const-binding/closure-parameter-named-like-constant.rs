// A closure's parameter is read as the constant in scope.

const STEP: i16 = 4;

fn main() {
    let advance = |STEP: i16| ();
    //~^ ERROR refutable pattern in closure argument
}
