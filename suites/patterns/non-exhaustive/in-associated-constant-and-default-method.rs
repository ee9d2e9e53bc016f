// Matches in a trait's defaults are checked.

trait Paged {
    const SIZE: u8 = match Some(4) {
    //~^ ERROR non-exhaustive patterns: `None` not covered
        Some(n) => n,
    };
    fn is_first(page: u8) -> bool {
        match page {
        //~^ ERROR non-exhaustive patterns: `1_u8..=u8::MAX` not covered
            0 => true,
        }
    }
}

fn main() {}
