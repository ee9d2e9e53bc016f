// `break` cannot leave an `async` block.
//@ edition: 2021

fn spawn() {
    loop {
        let task = async {
            break;
            //~^ ERROR `break` inside `async` block
        };
    }
}

fn main() {}
