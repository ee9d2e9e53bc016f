// Ranges, bars and arrows need no spaces around them.
//@ check-pass

#![deny(unreachable_patterns)]

fn class(n: i8) -> u8 {
    match n {-9..=-1|1..=9=>1,..-9|10.. =>2,0=>0}
}

fn main() {}
