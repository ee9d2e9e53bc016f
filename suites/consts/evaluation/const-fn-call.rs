// A `const fn` is called to find the value.

const fn kibibytes(count: u32) -> u32 {
    count * 1024
}

const SMALL: u32 = kibibytes(4);

fn is_small(size: u32) -> bool {
    match size {
    //~^ ERROR non-exhaustive patterns: `4097_u32..=u32::MAX` not covered
        ..=SMALL => true,
    }
}

fn main() {}
