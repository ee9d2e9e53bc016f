// A child module does not see its parent's constants.
//@ check-pass

#![allow(non_upper_case_globals)]

const speed: u8 = 50;

mod motorway {
    fn limit() -> u8 {
        let speed = 120;
        speed
    }
}

fn main() {}
