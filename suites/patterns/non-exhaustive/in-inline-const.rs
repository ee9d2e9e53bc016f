// A match in an inline `const` block is checked.

fn main() {
    let width = const {
        match usize::BITS {
        //~^ ERROR non-exhaustive patterns: `0_u32..=63_u32` and `65_u32..=u32::MAX` not covered
            64 => 8,
        }
    };
}
