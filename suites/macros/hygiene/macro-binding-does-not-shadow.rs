// A macro's `let` leaves the caller's variable and its type alone.
//@ check-pass

macro_rules! scratch {
    () => {
        let state = 0u8;
    };
}

fn bit(state: bool) -> u8 {
    scratch!();
    match state {
        true => 1,
        false => 0,
    }
}

fn main() {}
