// An array filled in a loop is evaluated.

#![deny(unreachable_patterns)]

const SQUARES: [u8; 4] = {
    let mut table = [0; 4];
    let mut n = 0;
    while n < 4 {
        table[n] = (n * n) as u8;
        n += 1;
    }
    table
};

fn is_squares(row: [u8; 4]) -> bool {
    match row {
        [0, 1, 4, 9] => true,
        SQUARES => true,
        //~^ ERROR unreachable pattern
        _ => false,
    }
}

fn main() {}
