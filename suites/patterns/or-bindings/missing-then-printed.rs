// A use inside `println!` is reported at the argument.

fn log(outcome: Result<u8, ()>) {
    match outcome {
        Ok(code) | Err(()) => println!("exit {}", code),
        //~^ ERROR variable `code` is not bound in all patterns
        //~| ERROR used binding `code` is possibly-uninitialized
    }
}

fn main() {}
