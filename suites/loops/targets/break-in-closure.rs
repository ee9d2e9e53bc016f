// `break` cannot leave a closure.

fn main() {
    loop {
        let stop = || break;
        //~^ ERROR `break` inside of a closure
        //~| NOTE cannot `break` inside of a closure
        //~| NOTE enclosing closure
    }
}
