// An arm of type `()` is wrapped in a variant, but a block that ends in `()` is given another tail.

fn log() {}

fn wrapped(quiet: bool) -> Option<()> {
    match quiet {
        true => None,
        false => log(),
        //~^ ERROR `match` arms have incompatible types
    }
}

fn ended(quiet: bool) -> Option<u8> {
    match quiet {
        true => None,
        false => { log() }
        //~^ ERROR mismatched types
    }
}

fn main() {}
