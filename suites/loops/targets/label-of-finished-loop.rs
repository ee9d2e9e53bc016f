// A label ends with its loop.

fn main() {
    'first: for _ in 0..2 {}
    loop {
        break 'first;
        //~^ ERROR use of undeclared label `'first`
    }
}
