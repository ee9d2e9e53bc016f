// The label shows the reference that was peeled before the mismatch.

fn is_done(state: &mut Result<u8, String>) -> bool {
    match state {
        None => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
