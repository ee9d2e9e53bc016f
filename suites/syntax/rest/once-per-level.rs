// Each nested tuple or slice has its own `..`.
//@ check-pass

fn corner(grid: ([u8; 3], u8, (u8, u8))) -> u8 {
    let ([first, ..], .., (.., last)) = grid;
    first + last
}

fn main() {}
