// The macro's `n` and the caller's `n` are different names across alternatives.

macro_rules! either {
    ($result:expr, $name:ident) => {
        match $result {
            Ok($name) | Err(n) => {}
            //~^ ERROR variable `n` is not bound in all patterns
            //~| ERROR variable `n` is not bound in all patterns
        }
    };
}

fn settle(result: Result<u8, u8>) {
    either!(result, n);
}

fn main() {}
