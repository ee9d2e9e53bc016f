// Constant bounds are evaluated before they are compared.

const LOW_WATER: u32 = 4 * 1024;
const HIGH_WATER: u32 = 1 << 10;

fn is_normal(queued: u32) -> bool {
    match queued {
        LOW_WATER..=HIGH_WATER => true,
        //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
        _ => false,
    }
}

fn main() {}
