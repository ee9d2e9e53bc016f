// Each `?` removes one `Option`.
//@ check-pass
//@ edition: 2021

#![deny(unreachable_patterns)]

fn cell(grid: &[Vec<bool>]) -> Option<u8> {
    match grid.first()?.get(2)? {
        true => Some(1),
        false => Some(0),
    }
}

fn main() {}
