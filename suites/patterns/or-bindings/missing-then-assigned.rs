// Assigning to a partly bound variable before reading it leaves only the first error.

fn reset(slot: Option<u8>) -> u8 {
    match slot {
        Some(mut level) | None => {
        //~^ ERROR variable `level` is not bound in all patterns
            level = 0;
            level
        }
    }
}

fn main() {}
