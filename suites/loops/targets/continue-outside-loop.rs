// `continue` needs a loop.

fn skip(blank: bool) {
    if blank {
        continue;
        //~^ ERROR `continue` outside of a loop
    }
}

fn main() {}
