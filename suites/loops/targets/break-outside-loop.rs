// `break` needs a loop.

fn stop(done: bool) {
    if done {
        break;
        //~^ ERROR `break` outside of a loop or labeled block
    }
}

fn main() {}
