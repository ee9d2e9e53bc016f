// A loop variable is read as the constant in scope.

const N: usize = 3;

fn main() {
    for N in 0..10 {}
    //~^ ERROR refutable pattern in `for` loop binding
}
