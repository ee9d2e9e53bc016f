// A label must be declared.

fn main() {
    loop {
        break 'search;
        //~^ ERROR use of undeclared label `'search`
    }
}
