// A macro's `break` needs a loop at the call.

macro_rules! take {
    ($slot:expr) => {
        match $slot {
            Some(item) => item,
            None => break,
            //~^ ERROR `break` outside of a loop or labeled block
        }
    };
}

fn get(slot: Option<u8>) -> u8 {
    take!(slot)
}

fn main() {}
