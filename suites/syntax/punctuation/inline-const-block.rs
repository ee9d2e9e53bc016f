// A `const` block is not a pattern.

fn is_page(size: usize) -> bool {
    match size {
        const { 4 * 1024 } => true,
        //~^ ERROR const blocks cannot be used as patterns
        _ => false,
    }
}

fn main() {}
