// An `else if let` is linted like any `if let`.
//@ check-pass

fn pick(primary: Option<u8>, fallback: u8) -> u8 {
    if let Some(port) = primary {
        port
    } else if let port = fallback {
    //~^ WARN irrefutable `if let` pattern
        port
    } else {
        0
    }
}

fn main() {}
