// Before 2024, `&` under an implicit borrow resets the mode to move.
//@ check-pass
//@ edition: 2021

fn first(cells: &(&bool, u8)) -> u8 {
    let (&alive, _) = cells;
    match alive {
        true => 1,
        false => 0,
    }
}

fn main() {}
