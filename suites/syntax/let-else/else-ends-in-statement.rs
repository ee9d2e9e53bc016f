// An `else` block that ends in a statement does not diverge.

fn open(path: Option<&str>) {
    let Some(path) = path else {
    //~^ ERROR `else` clause of `let...else` does not diverge
        println!("no path given");
    };
}

fn main() {}
