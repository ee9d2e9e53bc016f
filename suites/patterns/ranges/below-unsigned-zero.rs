// Nothing lies below zero in an unsigned type.

fn overdrawn(balance: u64) -> bool {
    match balance {
        ..0 => true,
        //~^ ERROR exclusive upper bound for a range bound cannot be the minimum
        _ => false,
    }
}

fn main() {}
