// An or-pattern inside a variant is checked on its own.

fn inspect(reply: Option<Result<u8, ()>>) {
    match reply {
        Some(Ok(byte) | Err(_)) => {}
        //~^ ERROR variable `byte` is not bound in all patterns
        None => {}
    }
}

fn main() {}
