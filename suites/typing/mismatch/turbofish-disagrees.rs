// Generic arguments in a pattern must agree with the scrutinee.

fn is_unset(limit: Option<u64>) -> bool {
    match limit {
        None::<u32> => true,
        //~^ ERROR mismatched types
        _ => false,
    }
}

fn main() {}
