// A modifier beside an implicit borrow, not under it, is accepted in 2024.
//@ check-pass
//@ edition: 2024

fn tally(state: (u8, &Option<u8>)) -> u8 {
    if let (mut sum, Some(extra)) = state {
        sum += extra;
        sum
    } else {
        0
    }
}

fn main() {}
