// Float bounds must be in order.

fn is_faint(alpha: f32) -> bool {
    match alpha {
        0.5..=0.05 => true,
        //~^ ERROR lower bound for range pattern must be less than or equal to upper bound
        _ => false,
    }
}

fn main() {}
