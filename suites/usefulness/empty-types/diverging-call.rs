// A call that never returns can be matched with no arms.
//@ check-pass

fn abort() -> ! {
    loop {}
}

fn value() -> u8 {
    match abort() {}
}

fn main() {}
