// `continue` takes no value.

fn main() {
    for n in 0..3 {
        continue n;
        //~^ ERROR expected a label, found an identifier
        //~| ERROR use of undeclared label `'n`
    }
}
