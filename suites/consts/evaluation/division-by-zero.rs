// A bound that divides by zero is reported.

const SHARES: u32 = 0;
const EACH: u32 = 100 / SHARES;
//~^ ERROR attempt to divide `100_u32` by zero

fn is_fair(amount: u32) -> bool {
    match amount {
        0..=EACH => true,
        _ => false,
    }
}

fn main() {}
