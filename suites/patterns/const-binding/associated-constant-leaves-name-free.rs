// An associated constant does not capture a bare name.
//@ check-pass

#![allow(non_upper_case_globals)]

struct Grid;

impl Grid {
    const cells: u8 = 81;
    fn half() -> u8 {
        let cells = Self::cells / 2;
        cells
    }
}

fn main() {}
