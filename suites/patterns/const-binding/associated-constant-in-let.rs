// An associated constant in `let` is refutable without the variable hint.

struct Board;

impl Board {
    const SIDE: u8 = 8;
}

fn check(side: u8) {
    let Board::SIDE = side;
    //~^ ERROR refutable pattern in local binding
}

fn main() {}
