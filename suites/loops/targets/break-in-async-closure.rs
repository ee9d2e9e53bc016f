// `break` cannot leave an `async` closure.
//@ edition: 2021

fn main() {
    loop {
        let stop = async || {
            break;
            //~^ ERROR `break` inside `async` closure
        };
    }
}
