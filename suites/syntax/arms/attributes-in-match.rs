// Matches take inner attributes, and arms outer ones.
//@ check-pass

fn bit(flag: bool) -> u8 {
    match flag {
        #![allow(unreachable_patterns)]
        #[cfg(all())]
        #[rustfmt::skip]
        true  => 1,
        /* the usual case */ false => 0,
    }
}

fn main() {}
