// A semicolon does not end an arm.

fn log(verbose: bool) {
    match verbose {
        true => println!("details");
        //~^ ERROR `match` arm body without braces
        false => {}
    }
}

fn main() {}
