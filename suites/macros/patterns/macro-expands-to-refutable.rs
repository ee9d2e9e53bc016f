// A macro in pattern position may expand to something refutable.

macro_rules! present {
    ($name:ident) => {
        Some($name)
        //~^ ERROR refutable pattern in local binding
    };
}

fn get(slot: Option<u8>) -> u8 {
    let present!(byte) = slot;
    byte
}

fn main() {}
