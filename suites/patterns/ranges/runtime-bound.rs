// A parameter cannot be a range bound.

fn fits(size: u32, limit: u32) -> bool {
    match size {
        0..=limit => true,
        //~^ ERROR runtime values cannot be referenced in patterns
        _ => false,
    }
}

fn main() {}
