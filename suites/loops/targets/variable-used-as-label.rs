// A variable with a tick is not a label.

fn main() {
    let found = 3;
    let n = loop {
        break 'found;
        //~^ ERROR use of undeclared label `'found`
    };
}
