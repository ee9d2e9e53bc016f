// An unclosed parenthesis in a pattern is a mismatched delimiter.

fn get(slot: Option<u8>) -> u8 {
    match slot {
        Some(n => n,
        None => 0,
    }
    //~^ ERROR mismatched closing delimiter: `}`
}

fn main() {}
