// A label cannot be reached from an `async` block.
//@ edition: 2021

fn serve() {
    'accept: loop {
        let task = async {
            continue 'accept;
            //~^ ERROR use of unreachable label `'accept`
            //~| ERROR `continue` inside `async` block
        };
    }
}

fn main() {}
